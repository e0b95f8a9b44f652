<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <extra-note>This catalogue is model-translated. No native speaker has checked it.</extra-note>
  <context>
    <name>CrowdSense</name>
    <message>
      <source>The whole verdict, the worst window and the places left out</source>
      <translation>完整结论、最差时间窗和未覆盖的地点</translation>
    </message>
    <message>
      <source>Who is chosen. Pick a row to see it on the map.</source>
      <translation>入选名单。选中一行即可在地图上查看。</translation>
    </message>
    <message>
      <source>Less</source>
      <translation>收起</translation>
    </message>
    <message>
      <source>More</source>
      <translation>展开</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>预算</translation>
    </message>
    <message>
      <source>in money</source>
      <translation>金额</translation>
    </message>
    <message>
      <source>not set</source>
      <translation>未设置</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Save the list of who is chosen</source>
      <translation>保存入选名单</translation>
    </message>
    <message>
      <source>Save list…</source>
      <translation>保存名单…</translation>
    </message>
    <message>
      <source>Save the plan and its tables to a GeoPackage</source>
      <translation>将方案及其表格保存到 GeoPackage</translation>
    </message>
    <message>
      <source>Copy the qgis_process command that gives this plan</source>
      <translation>复制可生成此方案的 qgis_process 命令</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>命令</translation>
    </message>
    <message>
      <source>Schedule</source>
      <translation>排班表</translation>
    </message>
    <message>
      <source>Open a page for each driver in the web browser</source>
      <translation>在浏览器中打开排班表，每位司机一页</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
    </message>
    <message>
      <source>Open the report in the web browser</source>
      <translation>在浏览器中打开报告</translation>
    </message>
    <message>
      <source>Save the list</source>
      <translation>保存名单</translation>
    </message>
    <message>
      <source>Save the plan</source>
      <translation>保存方案</translation>
    </message>
    <message>
      <source>No web browser could be started. The page is at {path}</source>
      <translation>无法启动浏览器。页面位于 {path}</translation>
    </message>
    <message>
      <source>CrowdSense: report</source>
      <translation>CrowdSense：报告</translation>
    </message>
    <message>
      <source>The command is on the clipboard.</source>
      <translation>命令已复制到剪贴板。</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>已保存到 {path}</translation>
    </message>
    <message>
      <source>CrowdSense: saving</source>
      <translation>CrowdSense：正在保存</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>问题</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>The day to plan. The plan is tried on the days beside it.</source>
      <translation>要规划的那一天。方案将在邻近的日期上检验。</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>仅选中的要素</translation>
    </message>
    <message>
      <source>Choose whole vehicles</source>
      <translation>选择整车</translation>
    </message>
    <message>
      <source>Pay a fee of 1 for each and nothing else, so that the budget in money is their number.</source>
      <translation>每辆车只付 1 的固定报酬，于是预算金额就是车辆数。</translation>
    </message>
    <message>
      <source>every {window}</source>
      <translation>每 {window}</translation>
    </message>
    <message>
      <source>Traces</source>
      <translation>轨迹</translation>
    </message>
    <message>
      <source>Try another day</source>
      <translation>换一天检验</translation>
    </message>
    <message>
      <source>Id</source>
      <translation>编号</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>时区</translation>
    </message>
    <message>
      <source>How many</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Grouped by</source>
      <translation>分组依据</translation>
    </message>
    <message>
      <source>Each lasts</source>
      <translation>每班时长</translation>
    </message>
    <message>
      <source>Coverage</source>
      <translation>覆盖率</translation>
    </message>
    <message>
      <source>Hourly pay</source>
      <translation>时薪</translation>
    </message>
    <message>
      <source>Shortest shift</source>
      <translation>最短班次</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>What to cover</source>
      <translation>覆盖对象</translation>
    </message>
    <message>
      <source>Contract</source>
      <translation>合同</translation>
    </message>
    <message>
      <source>Area and time</source>
      <translation>区域和时间</translation>
    </message>
    <message>
      <source>Reading the traces</source>
      <translation>读取轨迹</translation>
    </message>
    <message>
      <source>What was read</source>
      <translation>读取结果</translation>
    </message>
    <message>
      <source>Who is chosen</source>
      <translation>入选名单</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>网格</translation>
    </message>
    <message>
      <source>Tariff</source>
      <translation>资费</translation>
    </message>
    <message>
      <source>Campaign</source>
      <translation>感知任务</translation>
    </message>
    <message>
      <source>One slice back</source>
      <translation>后退一个时间片</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <source>One slice on</source>
      <translation>前进一个时间片</translation>
    </message>
    <message>
      <source>Slices per second</source>
      <translation>每秒时间片数</translation>
    </message>
    <message>
      <source>{count} per s</source>
      <translation>每秒 {count}</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>循环</translation>
    </message>
    <message>
      <source>Start again at the end</source>
      <translation>结束后从头开始</translation>
    </message>
    <message>
      <source>Whole day</source>
      <translation>全天</translation>
    </message>
    <message>
      <source>Show the whole plan in place of one slice</source>
      <translation>显示整个方案，而非单个时间片</translation>
    </message>
    <message>
      <source>From {time}</source>
      <translation>{time} 起</translation>
    </message>
    <message>
      <source>Coverage against budget</source>
      <translation>覆盖率随预算的变化</translation>
    </message>
    <message>
      <source>Share of reachable coverage at each budget. Click to set the budget.</source>
      <translation>各预算下达到的可达覆盖比例。单击可设置预算。</translation>
    </message>
    <message>
      <source>R and U over time</source>
      <translation>R 和 U 随时间的变化</translation>
    </message>
    <message>
      <source>Coverage (R) and uniformity (U) over time. Click to go there.</source>
      <translation>覆盖率 (R) 和均匀度 (U) 随时间的变化。单击可跳转。</translation>
    </message>
    <message>
      <source>In hindsight, {share} of all places</source>
      <translation>事后来看，占全部地点的 {share}</translation>
    </message>
    <message>
      <source>Γ, the score</source>
      <translation>Γ，得分</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>成本</translation>
    </message>
    <message>
      <source>What the plan costs, in the tariff's money</source>
      <translation>方案的成本，以资费的货币计</translation>
    </message>
    <message>
      <source>E_cp, coverage</source>
      <translation>E_cp，覆盖率</translation>
    </message>
    <message>
      <source>Reached</source>
      <translation>已达到</translation>
    </message>
    <message>
      <source>Share of the coverage that the whole fleet could give</source>
      <translation>占整个车队所能达到覆盖率的比例</translation>
    </message>
    <message>
      <source>E_ud, uniformity</source>
      <translation>E_ud，均匀度</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>差距</translation>
    </message>
    <message>
      <source>At most this far below the best coverage that the budget allows. For the optimiser only.</source>
      <translation>覆盖率至多比此预算下的最优值低多少。仅适用于优化器。</translation>
    </message>
    <message>
      <source>{path} exists already. Pick it in the dialog to replace it.</source>
      <translation>{path} 已存在。若要替换，请在对话框中选中它。</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>该方案</translation>
    </message>
    <message>
      <source>Open a file or a GTFS feed</source>
      <translation>打开文件或 GTFS 数据包</translation>
    </message>
    <message>
      <source>Open a file or a GTFS feed…</source>
      <translation>打开文件或 GTFS 数据包…</translation>
    </message>
    <message>
      <source>Open a folder…</source>
      <translation>打开文件夹…</translation>
    </message>
    <message>
      <source>An invented town</source>
      <translation>虚构小镇</translation>
    </message>
    <message>
      <source>New York Harbor</source>
      <translation>纽约港</translation>
    </message>
    <message>
      <source>CrowdSense finds which vehicles should carry sensors, and when they should sense. Pick your question above, and give it GPS traces or a timetable: a layer of this project, a file or a folder.</source>
      <translation>CrowdSense 帮您找出哪些车辆应搭载传感器，以及应在何时感知。请在上方选择问题，再提供 GPS 轨迹或时刻表：可以是本工程中的图层、文件或文件夹。</translation>
    </message>
    <message>
      <source>Or try it on a sample:</source>
      <translation>也可以先试试示例：</translation>
    </message>
    <message>
      <source>Two weeks of invented buses and cabs, with streets and districts.</source>
      <translation>虚构的公交车和出租车两周的轨迹，附街道和城区。</translation>
    </message>
    <message>
      <source>A real day of 92 vessels.</source>
      <translation>92 艘船舶一天的真实轨迹。</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>进度</translation>
    </message>
    <message>
      <source>{used:,} of {all:,} participants</source>
      <translation>{all:,} 个参与者中的 {used:,} 个</translation>
    </message>
    <message>
      <source>The target sets the budget.</source>
      <translation>预算由目标决定。</translation>
    </message>
    <message>
      <source>In hindsight</source>
      <translation>事后结果</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Plan now</source>
      <translation>立即规划</translation>
    </message>
    <message>
      <source>Cover streets every {window}</source>
      <translation>每 {window}覆盖一次街道</translation>
    </message>
    <message>
      <source>Cover places every {window}</source>
      <translation>每 {window}覆盖一次地点</translation>
    </message>
    <message>
      <source>Cover {size:,g} m cells every {window}</source>
      <translation>每 {window}覆盖一次 {size:,g} 米单元格</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>已取消。</translation>
    </message>
    <message>
      <source>No plan: see the message.</source>
      <translation>没有方案：请查看消息。</translation>
    </message>
    <message>
      <source>A layer has changed.</source>
      <translation>有图层已更改。</translation>
    </message>
    <message>
      <source>CrowdSense: plan a sensing campaign</source>
      <translation>CrowdSense：规划感知任务</translation>
    </message>
    <message>
      <source>New York Harbor, 2020-12-03</source>
      <translation>纽约港，2020-12-03</translation>
    </message>
    <message>
      <source>Invented town: districts</source>
      <translation>虚构小镇：城区</translation>
    </message>
    <message>
      <source>Invented town: streets</source>
      <translation>虚构小镇：街道</translation>
    </message>
    <message>
      <source>This plan is too large to play back. Narrow it with START and END, or raise SLICE or WINDOW.</source>
      <translation>此方案太大，无法回放。请用 START 和 END 缩小时间范围，或增大 SLICE 或 WINDOW。</translation>
    </message>
    <message>
      <source>The layer “{name}” could not be filled. Remove it and plan again.</source>
      <translation>无法填充图层“{name}”。请移除它并重新规划。</translation>
    </message>
    <message>
      <source>Sensing now</source>
      <translation>正在感知</translation>
    </message>
    <message>
      <source>Not paid now</source>
      <translation>当前未付费</translation>
    </message>
    <message>
      <source>Covered now</source>
      <translation>当前已覆盖</translation>
    </message>
    <message>
      <source>Reachable but missed now</source>
      <translation>当前可达但未覆盖</translation>
    </message>
    <message>
      <source>Out of reach now</source>
      <translation>当前不可达</translation>
    </message>
    <message>
      <source>Plan, whole day</source>
      <translation>方案（全天）</translation>
    </message>
    <message>
      <source>Share of the time covered</source>
      <translation>被覆盖的时间比例</translation>
    </message>
    <message>
      <source>Participant</source>
      <translation>参与者</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>分组</translation>
    </message>
    <message>
      <source>Sensors</source>
      <translation>传感器数</translation>
    </message>
    <message>
      <source>Shift</source>
      <translation>班次</translation>
    </message>
    <message>
      <source>Adds</source>
      <translation>新增覆盖</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>时长</translation>
    </message>
    <message>
      <source>Pay</source>
      <translation>报酬</translation>
    </message>
    <message>
      <source>The same shifts were tried on other days. {verdict}</source>
      <translation>已在其他日期上检验了相同的班次。{verdict}</translation>
    </message>
    <message>
      <source>That is hindsight, so expect less on any other day.</source>
      <translation>这是事后结果，换成其他任何一天，预计都会更低。</translation>
    </message>
    <message>
      <source>To see how much less, try another day below.</source>
      <translation>想知道会低多少，请在下方换一天检验。</translation>
    </message>
    <message>
      <source>The traces to try it on are of the planned day. Open those of another.</source>
      <translation>用于检验的轨迹正是所规划那一天的。请打开另一天的轨迹。</translation>
    </message>
    <message>
      <source>It could not be tried on other days. {cause}</source>
      <translation>无法在其他日期上检验。{cause}</translation>
    </message>
    <message>
      <source>In {source}: {message}</source>
      <translation>在 {source} 中：{message}</translation>
    </message>
    <message>
      <source>Something went wrong inside CrowdSense. The log messages panel has the details.</source>
      <translation>CrowdSense 内部出错。详情见日志消息面板。</translation>
    </message>
    <message>
      <source>A command cannot see “{name}” as the project does, with its selection, unsaved edits, added fields or own CRS, or as a scratch layer. Export it to a file, and plan on that.</source>
      <translation>命令无法像工程那样看到“{name}”：其选择集、未保存的编辑、附加字段、另设的坐标参照系以及临时图层都不可见。请先导出为文件，再用该文件规划。</translation>
    </message>
    <message>
      <source>CrowdSense: planning</source>
      <translation>CrowdSense：正在规划</translation>
    </message>
    <message>
      <source>CrowdSense: budget curve</source>
      <translation>CrowdSense：预算曲线</translation>
    </message>
    <message>
      <source>The layer for {name} is missing or unavailable. Repair it, or choose another.</source>
      <translation>{name} 的图层缺失或不可用。请修复它或另选一个。</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Open it again from where it is now.</source>
      <translation>无法读取 {path}（{reason}）。请从它现在的位置重新打开。</translation>
    </message>
    <message>
      <source>They are from a newer CrowdSense: update the plugin.</source>
      <translation>它们来自较新版本的 CrowdSense：请更新插件。</translation>
    </message>
    <message>
      <source>They are damaged.</source>
      <translation>它们已损坏。</translation>
    </message>
    <message>
      <source>The project's CrowdSense settings cannot be read. {cause} They are kept in the project, and the dock starts from its defaults.</source>
      <translation>无法读取工程中的 CrowdSense 设置。{cause}这些设置仍保留在工程中，面板将使用默认值。</translation>
    </message>
    <message>
      <source>I have N sensors</source>
      <translation>我有 N 个传感器</translation>
    </message>
    <message>
      <source>I have a budget</source>
      <translation>我有一笔预算</translation>
    </message>
    <message>
      <source>I need this much coverage</source>
      <translation>我要达到一定覆盖率</translation>
    </message>
    <message>
      <source>The paper's methods</source>
      <translation>论文中的方法</translation>
    </message>
    <message>
      <source>TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.</source>
      <translation>无法识别 TIME_ZONE“{name}”。请给出 Asia/Shanghai 之类的名称，或 +08:00 之类的偏移。</translation>
    </message>
    <message>
      <source>A CRS cannot be used: {reason}. Check INPUT_CRS and GRID_CRS.</source>
      <translation>无法使用某个坐标参照系：{reason}。请检查 INPUT_CRS 和 GRID_CRS。</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:g}, {y:g}) are nowhere on Earth in {crs}. Give the right CRS in INPUT_CRS.</source>
      <translation>在 {crs} 中，({x:g}, {y:g}) 这样的坐标不在地球上。请在 INPUT_CRS 中给出正确的坐标参照系。</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Raise SLICE, or narrow the span with START and END.</source>
      <translation>计算机内存不足。请增大 SLICE，或用 START 和 END 缩小时间范围。</translation>
    </message>
    <message>
      <source>Left out – {what}: {count:,}</source>
      <translation>已排除 – {what}：{count:,}</translation>
    </message>
    <message>
      <source>The input has more than {limit:,} fixes, which is the limit. Filter it, or import a shorter span with START and END in “Import GPS traces”.</source>
      <translation>输入的定位点超过了 {limit:,} 个的上限。请过滤输入，或在“导入 GPS 轨迹”中用 START 和 END 导入较短的时段。</translation>
    </message>
    <message>
      <source>These settings give {count:,} positions, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>这些设置会产生 {count:,} 个位置，而上限为 {limit:,}。请增大 SLICE，或用 START 和 END 缩小时间范围。</translation>
    </message>
    <message>
      <source>These settings give {count:,} instants, from {first} to {last}, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>这些设置会产生 {count:,} 个时刻（{first} 至 {last}），而上限为 {limit:,}。请增大 SLICE，或用 START 和 END 缩小时间范围。</translation>
    </message>
    <message>
      <source>These settings give {count:,} cells, and the limit is {limit:,}. Raise CELL_SIZE, lower GRID_SIZE or narrow EXTENT.</source>
      <translation>这些设置会产生 {count:,} 个单元格，而上限为 {limit:,}。请增大 CELL_SIZE、减小 GRID_SIZE 或缩小 EXTENT。</translation>
    </message>
    <message>
      <source>With these settings places are sensed about {count:,.0f} times, and the limit is {limit:,}. Lower RANGE, use larger cells or fewer places, or narrow the span with START and END.</source>
      <translation>在这些设置下，各地点共被感知约 {count:,.0f} 次，而上限为 {limit:,}。请减小 RANGE、使用更大的单元格或更少的地点，或用 START 和 END 缩小时间范围。</translation>
    </message>
    <message>
      <source>STREETS is too large: the limit is {lines:,} lines and {vertices:,} vertices. Clip it to the area of the traces, or filter out paths and tracks.</source>
      <translation>STREETS 过大：上限为 {lines:,} 条线和 {vertices:,} 个顶点。请将其裁剪到轨迹所在的区域，或过滤掉小路和土路。</translation>
    </message>
    <message>
      <source>STREETS makes {pieces:,.0f} pieces and {turns:,.0f} turns, and the limit is {most_pieces:,} and {most_turns:,}. Check its CRS, clip it to the area of the traces, and dissolve lines that overlap.</source>
      <translation>STREETS 会产生 {pieces:,.0f} 个路段和 {turns:,.0f} 个转向，而上限分别为 {most_pieces:,} 和 {most_turns:,}。请检查其坐标参照系，将其裁剪到轨迹所在的区域，并融合重叠的线。</translation>
    </message>
    <message>
      <source>With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.</source>
      <translation>轨迹段为 {segments:,} 个时，POPULATION 至多为 {most:,}。请减小它或增大 SLICE。</translation>
    </message>
    <message>
      <source>Give true or false.</source>
      <translation>请给出 true 或 false。</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>整数</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>数</translation>
    </message>
    <message>
      <source>Give {wanted} of {low} or more.</source>
      <translation>请给出不小于 {low} 的{wanted}。</translation>
    </message>
    <message>
      <source>Give {wanted} from {low} to {high}.</source>
      <translation>请给出 {low} 到 {high} 之间的{wanted}。</translation>
    </message>
    <message>
      <source>{name}, “{label}”, cannot be {value}.</source>
      <translation>{name}（“{label}”）不能为 {value}。</translation>
    </message>
    <message>
      <source>The run was cancelled, so there is no result.</source>
      <translation>运行已取消，因此没有结果。</translation>
    </message>
    <message>
      <source>Participant field</source>
      <translation>参与者字段</translation>
    </message>
    <message>
      <source>The field that says which vehicle or person a fix belongs to. Found by itself if left empty. For several files or sheets, @file, @folder or @layer takes their names.</source>
      <translation>表明定位点属于哪辆车或哪个人的字段。留空则自动查找。有多个文件或工作表时，可用 @file、@folder 或 @layer 取其名称。</translation>
    </message>
    <message>
      <source>Time field</source>
      <translation>时间字段</translation>
    </message>
    <message>
      <source>The field with each fix's time: a date and time, text or Unix time. Found if left empty.</source>
      <translation>含各定位点时间的字段：日期时间、文本或 Unix 时间。留空则自动查找。</translation>
    </message>
    <message>
      <source>Date field</source>
      <translation>日期字段</translation>
    </message>
    <message>
      <source>The field with the date, or a date such as 2024-03-20, when the time field holds only the time of day.</source>
      <translation>时间字段只含一天中的时刻时，在此给出含日期的字段，或 2024-03-20 这样的日期。</translation>
    </message>
    <message>
      <source>Time format</source>
      <translation>时间格式</translation>
    </message>
    <message>
      <source>A pattern such as %d/%m/%Y %H:%M:%S. Needed only for a rare format, or if day and month look alike.</source>
      <translation>形如 %d/%m/%Y %H:%M:%S 的模式。仅在格式少见或无法区分日和月时需要。</translation>
    </message>
    <message>
      <source>The IANA zone, such as Europe/Rome, of times that carry none. It applies to START and END too.</source>
      <translation>未带时区的时间所属的 IANA 时区，如 Asia/Shanghai。同样适用于 START 和 END。</translation>
    </message>
    <message>
      <source>Group field</source>
      <translation>分组字段</translation>
    </message>
    <message>
      <source>The field with each fix's route, depot or other group, for sharing sensors out among groups.</source>
      <translation>含各定位点所属线路、车场或其他分组的字段，用于在各分组之间分配传感器。</translation>
    </message>
    <message>
      <source>X or longitude field</source>
      <translation>X 或经度字段</translation>
    </message>
    <message>
      <source>For a table without geometry: the column of longitudes or eastings. Found if left empty.</source>
      <translation>用于无几何的表格：经度或东向坐标所在的列。留空则自动查找。</translation>
    </message>
    <message>
      <source>Y or latitude field</source>
      <translation>Y 或纬度字段</translation>
    </message>
    <message>
      <source>For a table without geometry: the column of latitudes or northings. Found if left empty.</source>
      <translation>用于无几何的表格：纬度或北向坐标所在的列。留空则自动查找。</translation>
    </message>
    <message>
      <source>CRS of the input</source>
      <translation>输入的坐标参照系</translation>
    </message>
    <message>
      <source>For a table, or a layer with no CRS. If left empty, EPSG:4326 where the values fit.</source>
      <translation>用于表格或没有坐标参照系的图层。留空时，若数值合适则为 EPSG:4326。</translation>
    </message>
    <message>
      <source>Slice (s)</source>
      <translation>时间片（秒）</translation>
    </message>
    <message>
      <source>The time between instants. Traces are cut into segments this long, and each is bought or not.</source>
      <translation>相邻时刻的间隔。轨迹按此时长切成轨迹段，每段或买或不买。</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>开始</translation>
    </message>
    <message>
      <source>The start of the time span, such as 2020-12-03 06:00. If left empty, where the data starts.</source>
      <translation>时间范围的起点，如 2020-12-03 06:00。留空则为数据的起点。</translation>
    </message>
    <message>
      <source>End</source>
      <translation>结束</translation>
    </message>
    <message>
      <source>The end of the time span, such as 2020-12-03 22:00. If left empty, where the data ends.</source>
      <translation>时间范围的终点，如 2020-12-03 22:00。留空则为数据的终点。</translation>
    </message>
    <message>
      <source>Position at an instant</source>
      <translation>某时刻的位置</translation>
    </message>
    <message>
      <source>Interpolate between the fixes before and after, or take the nearest fix within half a slice.</source>
      <translation>在前后两个定位点之间插值，或取半个时间片内最近的定位点。</translation>
    </message>
    <message>
      <source>Interpolate</source>
      <translation>插值</translation>
    </message>
    <message>
      <source>Nearest fix</source>
      <translation>最近定位点</translation>
    </message>
    <message>
      <source>Longest gap (s)</source>
      <translation>最长间断（秒）</translation>
    </message>
    <message>
      <source>No position is interpolated between fixes further apart than this. If left empty, 2.5 times the usual time between fixes, and at least 300 s.</source>
      <translation>间隔超过此值的定位点之间不插值。留空则为通常间隔的 2.5 倍，且至少 300 秒。</translation>
    </message>
    <message>
      <source>Top speed (km/h)</source>
      <translation>最高速度（km/h）</translation>
    </message>
    <message>
      <source>Spikes that need a higher speed are left out, and no segment crosses such a jump. 0 keeps all.</source>
      <translation>需要更高速度才能到达的漂移点会被排除，轨迹段也不会跨越这种跳变。0 表示全部保留。</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>区域</translation>
    </message>
    <message>
      <source>The area to sense. If left empty, the box around the positions, without a few far strays.</source>
      <translation>要感知的区域。留空则为包围各位置的矩形，不含少数远处的离群位置。</translation>
    </message>
    <message>
      <source>Grid CRS</source>
      <translation>网格坐标参照系</translation>
    </message>
    <message>
      <source>The projected CRS of the grid, the lengths and the outputs. If left empty, the input's own where it is true to scale, else the local UTM zone.</source>
      <translation>网格、长度和输出所用的投影坐标参照系。留空时，若输入的坐标参照系比例准确则用它，否则用当地的 UTM 分带。</translation>
    </message>
    <message>
      <source>Cells per side</source>
      <translation>每边单元格数</translation>
    </message>
    <message>
      <source>The area is cut into this many columns and as many rows.</source>
      <translation>区域被划分为这么多列和同样多的行。</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>单元格大小（米）</translation>
    </message>
    <message>
      <source>Square cells of this size, in place of a number of cells per side.</source>
      <translation>使用此大小的正方形单元格，取代每边单元格数。</translation>
    </message>
    <message>
      <source>Window (s)</source>
      <translation>时间窗（秒）</translation>
    </message>
    <message>
      <source>Each cell needs sensing once in this time, such as 3600 for once an hour. A multiple of the slice. If left empty, at every instant.</source>
      <translation>每个单元格在这段时间内只需感知一次，如 3600 表示每小时一次。须为时间片的整数倍。留空则为每个时刻。</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>权重字段</translation>
    </message>
    <message>
      <source>A numeric field of the zones that says how much each matters. Where zones overlap, the largest.</source>
      <translation>分区中表示各自重要程度的数值字段。分区重叠处取最大值。</translation>
    </message>
    <message>
      <source>Runs may leave the zones</source>
      <translation>连续段可以离开分区</translation>
    </message>
    <message>
      <source>A run goes on, and is paid for, outside the zones. Otherwise it is cut at every border.</source>
      <translation>连续段在分区之外照常延续并计酬。否则每到边界就会被切断。</translation>
    </message>
    <message>
      <source>Sensing</source>
      <translation>感知方式</translation>
    </message>
    <message>
      <source>Whether a sensor reads only where it is at each instant, or all along the way between them.</source>
      <translation>传感器是只在各时刻所处的位置采集，还是在各时刻之间沿途采集。</translation>
    </message>
    <message>
      <source>At the instants</source>
      <translation>仅在各时刻</translation>
    </message>
    <message>
      <source>Along the way</source>
      <translation>沿途</translation>
    </message>
    <message>
      <source>Sensor range (m)</source>
      <translation>感知半径（米）</translation>
    </message>
    <message>
      <source>A place is sensed when some part of it is within this distance of a sensor, moving or fixed.</source>
      <translation>地点的任何部分与移动或固定传感器的距离在此值以内，即视为被感知。</translation>
    </message>
    <message>
      <source>Passes wanted</source>
      <translation>所需经过次数</translation>
    </message>
    <message>
      <source>How often each place should be passed in each window. Fewer passes earn their share of its weight.</source>
      <translation>每个地点在每个时间窗内应被经过的次数。次数不足时，按比例计入其权重。</translation>
    </message>
    <message>
      <source>Place weight field</source>
      <translation>地点权重字段</translation>
    </message>
    <message>
      <source>A numeric field of the places or streets that says how much each matters, such as its population.</source>
      <translation>地点或街道中表示各自重要程度的数值字段，如人口。</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>名称字段</translation>
    </message>
    <message>
      <source>The field with the name of each zone, place or street. Found if left empty.</source>
      <translation>含各分区、地点或街道名称的字段。留空则自动查找。</translation>
    </message>
    <message>
      <source>One-way field</source>
      <translation>单行道字段</translation>
    </message>
    <message>
      <source>The field of the streets that says which are one-way, and in which direction. Found if left empty.</source>
      <translation>街道中表明哪些是单行道及其方向的字段。留空则自动查找。</translation>
    </message>
    <message>
      <source>GPS error (m)</source>
      <translation>GPS 误差（米）</translation>
    </message>
    <message>
      <source>How far a fix usually lies from the street that was driven. If left empty, found from the data.</source>
      <translation>定位点通常偏离实际行驶街道的距离。留空则根据数据估计。</translation>
    </message>
    <message>
      <source>Cost per km</source>
      <translation>每公里成本</translation>
    </message>
    <message>
      <source>What a participant is paid for each kilometre of sensing.</source>
      <translation>参与者每感知一公里所得的报酬。</translation>
    </message>
    <message>
      <source>Cost per hour</source>
      <translation>每小时成本</translation>
    </message>
    <message>
      <source>What a participant is paid for each hour of sensing. At 0, a standing vehicle senses for free.</source>
      <translation>参与者每感知一小时所得的报酬。为 0 时，静止的车辆免费感知。</translation>
    </message>
    <message>
      <source>Fee per participant</source>
      <translation>每个参与者的固定报酬</translation>
    </message>
    <message>
      <source>Paid once to each participant used. To choose N whole vehicles, set the cost per km to 0, the fee to 1 and the budget to N.</source>
      <translation>向每个被选用的参与者支付一次。要选择 N 辆整车，请将每公里成本设为 0、固定报酬设为 1、预算设为 N。</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>货币</translation>
    </message>
    <message>
      <source>A sign or code, such as € or USD, to show with money. It changes no figure.</source>
      <translation>随金额显示的符号或代码，如 ¥ 或 USD。不影响任何数值。</translation>
    </message>
    <message>
      <source>Budget (money)</source>
      <translation>预算（金额）</translation>
    </message>
    <message>
      <source>The most that the plan may cost, in the tariff's money. It wins over the budget share.</source>
      <translation>方案的最高成本，以资费的货币计。优先于预算比例。</translation>
    </message>
    <message>
      <source>Budget share (%)</source>
      <translation>预算比例（%）</translation>
    </message>
    <message>
      <source>The budget as a share of what every segment together would cost.</source>
      <translation>预算占全部轨迹段总成本的比例。</translation>
    </message>
    <message>
      <source>δ, weight of uniformity</source>
      <translation>δ，均匀度的权重</translation>
    </message>
    <message>
      <source>The score is Γ = E_cp + δ · E_ud. At 0, only coverage counts.</source>
      <translation>得分为 Γ = E_cp + δ · E_ud。为 0 时只计覆盖率。</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>随机种子</translation>
    </message>
    <message>
      <source>The same seed gives the same plan.</source>
      <translation>相同的种子得到相同的方案。</translation>
    </message>
    <message>
      <source>Shortest run (s)</source>
      <translation>最短连续段（秒）</translation>
    </message>
    <message>
      <source>No participant is asked to sense for less than this at a stretch.</source>
      <translation>不会要求参与者连续感知的时间短于此值。</translation>
    </message>
    <message>
      <source>Time limit (s)</source>
      <translation>时间限制（秒）</translation>
    </message>
    <message>
      <source>The search usually ends sooner. If not, it stops here with its best plan so far. 0 for no limit.</source>
      <translation>搜索通常会更早结束。否则到时停止，并给出目前最好的方案。0 表示不限。</translation>
    </message>
    <message>
      <source>Target coverage (%)</source>
      <translation>目标覆盖率（%）</translation>
    </message>
    <message>
      <source>Find the cheapest plan that covers this share of what the whole fleet can cover. The budget share is then not used.</source>
      <translation>寻找最便宜的方案，使其覆盖达到整个车队可达覆盖的这一比例。此时不使用预算比例。</translation>
    </message>
    <message>
      <source>Target holds in every window</source>
      <translation>每个时间窗都须达到目标</translation>
    </message>
    <message>
      <source>The target is a share of what the fleet can cover in each window, not of the mean over them.</source>
      <translation>目标是占车队在每个时间窗内可达覆盖的比例，而不是就各时间窗的均值而言。</translation>
    </message>
    <message>
      <source>Most participants</source>
      <translation>参与者数上限</translation>
    </message>
    <message>
      <source>No more participants than this are used. If left empty, any number.</source>
      <translation>选用的参与者不超过此数。留空则不限。</translation>
    </message>
    <message>
      <source>What to choose</source>
      <translation>选择对象</translation>
    </message>
    <message>
      <source>Vehicles by their id, how many sensors go on each route or other group, or the same shifts every day.</source>
      <translation>按编号选择车辆，决定每条线路或其他分组装多少个传感器，或选择每天相同的班次。</translation>
    </message>
    <message>
      <source>Vehicles</source>
      <translation>车辆</translation>
    </message>
    <message>
      <source>Routes or other groups</source>
      <translation>线路或其他分组</translation>
    </message>
    <message>
      <source>Daily shifts</source>
      <translation>每日班次</translation>
    </message>
    <message>
      <source>The number of sensors, or of shifts a day.</source>
      <translation>传感器的数量，或每天的班次数。</translation>
    </message>
    <message>
      <source>Length of a shift (s)</source>
      <translation>班次时长（秒）</translation>
    </message>
    <message>
      <source>Each shift starts at a whole hour and lasts this long.</source>
      <translation>每个班次从整点开始，持续这么长时间。</translation>
    </message>
    <message>
      <source>What is known ahead</source>
      <translation>可预知的信息</translation>
    </message>
    <message>
      <source>A dispatcher sees only the past. The paper assumes that it also knows where each is about to go.</source>
      <translation>调度器只能看到过去。论文则假定它还知道每个参与者即将去往何处。</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>无</translation>
    </message>
    <message>
      <source>The coming segment</source>
      <translation>下一个轨迹段</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>变体</translation>
    </message>
    <message>
      <source>Of two close segments, offline B-SSA drops the one that uniformity needs less; basic, either.</source>
      <translation>对于两个相近的轨迹段，离线 B-SSA 去掉对均匀度贡献较小的一个；基本 B-SSA 则任去其一。</translation>
    </message>
    <message>
      <source>Offline</source>
      <translation>离线</translation>
    </message>
    <message>
      <source>Basic</source>
      <translation>基本</translation>
    </message>
    <message>
      <source>λ, threshold step (m)</source>
      <translation>λ，阈值步长（米）</translation>
    </message>
    <message>
      <source>How fast the distance within which two segments count as close grows from round to round.</source>
      <translation>判定两个轨迹段相近的距离逐轮增长的快慢。</translation>
    </message>
    <message>
      <source>First threshold (m)</source>
      <translation>初始阈值（米）</translation>
    </message>
    <message>
      <source>At first, a segment is taken only if it is farther than this from the others taken. If left empty, what offline B-SSA ends with on the history; without one, 1000 m.</source>
      <translation>起初，轨迹段与其他已选段的距离大于此值才会被选取。留空则为离线 B-SSA 在历史数据上的最终阈值；没有历史数据时为 1000 米。</translation>
    </message>
    <message>
      <source>ε, rate of adjustment</source>
      <translation>ε，调整速率</translation>
    </message>
    <message>
      <source>How strongly the threshold reacts when coverage runs ahead of spending, or behind it.</source>
      <translation>覆盖进度领先或落后于支出进度时，阈值反应的强度。</translation>
    </message>
    <message>
      <source>Prediction error (m)</source>
      <translation>预测误差（米）</translation>
    </message>
    <message>
      <source>The standard deviation of noise on the positions that decisions see. Cost and Γ use true ones.</source>
      <translation>决策所见位置上噪声的标准差。成本和 Γ 使用真实位置。</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>种群规模</translation>
    </message>
    <message>
      <source>The number of plans in each generation.</source>
      <translation>每一代中的方案数。</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>进化代数</translation>
    </message>
    <message>
      <source>How many generations are bred after the first.</source>
      <translation>第一代之后繁殖多少代。</translation>
    </message>
    <message>
      <source>ω, survivors (%)</source>
      <translation>ω，存活比例（%）</translation>
    </message>
    <message>
      <source>The share of each generation, best first, that survives and breeds.</source>
      <translation>每一代中按优劣排序得以存活并繁殖的比例。</translation>
    </message>
    <message>
      <source>Mutation rate</source>
      <translation>变异率</translation>
    </message>
    <message>
      <source>The chance that each segment of a new plan is drawn anew.</source>
      <translation>新方案中每个轨迹段被重新抽取的概率。</translation>
    </message>
    <message>
      <source>φ, parts</source>
      <translation>φ，份数</translation>
    </message>
    <message>
      <source>The time span is cut into this many parts, and each is left out in turn.</source>
      <translation>时间范围被分成这么多份，每份轮流留出。</translation>
    </message>
    <message>
      <source>END is not after START. Swap them, or leave one empty.</source>
      <translation>END 不晚于 START。请对调它们，或将其一留空。</translation>
    </message>
    <message>
      <source>WINDOW ({window} s) is not a multiple of SLICE ({slice} s). Change one of them.</source>
      <translation>WINDOW（{window} 秒）不是 SLICE（{slice} 秒）的整数倍。请修改其一。</translation>
    </message>
    <message>
      <source>A process pool started inside QGIS would open more QGIS windows. Run the script with Python itself, or first give multiprocessing.set_executable() the path of QGIS's Python.</source>
      <translation>在 QGIS 内启动进程池会打开更多 QGIS 窗口。请直接用 Python 运行脚本，或先将 QGIS 所用 Python 的路径传给 multiprocessing.set_executable()。</translation>
    </message>
    <message>
      <source>PLACES and STREETS are both set. Keep one; to cover the streets of some districts, use ZONES.</source>
      <translation>同时设置了 PLACES 和 STREETS。请只保留一个；若要覆盖某些城区的街道，请使用 ZONES。</translation>
    </message>
    <message>
      <source>The participants that RATES requires cost at least {cost:,.2f}, which is more than the budget. Raise BUDGET, or require fewer.</source>
      <translation>RATES 中的必选参与者至少需花费 {cost:,.2f}，超出了预算。请提高 BUDGET，或减少必选参与者。</translation>
    </message>
    <message>
      <source>This is not the saved state of a dispatcher, or only a part of one. Give all the text that it saved.</source>
      <translation>这不是调度器保存的状态，或只是其中一部分。请给出它保存的全部文本。</translation>
    </message>
    <message>
      <source>The state was saved by a later version of CrowdSense. Update the plugin.</source>
      <translation>该状态由较新版本的 CrowdSense 保存。请更新插件。</translation>
    </message>
    <message>
      <source>The saved state was changed or damaged, at “{where}”. Use a copy of it as it was saved, or start anew with the money that is left.</source>
      <translation>保存的状态在“{where}”处被改动或已损坏。请使用未经改动的副本，或用剩余的预算重新开始。</translation>
    </message>
    <message>
      <source>Orders have been given up to {last}, and cannot be changed. Ask for that time or a later one.</source>
      <translation>截至 {last} 的指令已经下达，无法更改。请求的时间不能早于该时间。</translation>
    </message>
    <message>
      <source>The state was saved with other values of {names}. Give the same as then, or start anew with the money that is left.</source>
      <translation>保存该状态时，{names} 的值与现在不同。请给出与当时相同的值，或用剩余的预算重新开始。</translation>
    </message>
    <message>
      <source>A dispatcher cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>调度器无法预知全天的成本，因此按比例给出预算没有意义。请以金额给出 BUDGET，或在 HISTORY 中给出较早一天的数据。</translation>
    </message>
    <message>
      <source>The fixes of the saved state are in a CRS that has no code. Give it in INPUT_CRS.</source>
      <translation>所保存状态中的定位点使用了没有代码的坐标参照系。请在 INPUT_CRS 中给出它。</translation>
    </message>
    <message>
      <source>Optimiser</source>
      <translation>优化器</translation>
    </message>
    <message>
      <source>Offline B-SSA</source>
      <translation>离线 B-SSA</translation>
    </message>
    <message>
      <source>Basic B-SSA</source>
      <translation>基本 B-SSA</translation>
    </message>
    <message>
      <source>Online B-SSA</source>
      <translation>在线 B-SSA</translation>
    </message>
    <message>
      <source>Greedy-PSA</source>
      <translation>Greedy-PSA</translation>
    </message>
    <message>
      <source>Genetic-SSA</source>
      <translation>Genetic-SSA</translation>
    </message>
    <message>
      <source>Random segments</source>
      <translation>随机轨迹段</translation>
    </message>
    <message>
      <source>Dispatcher</source>
      <translation>调度器</translation>
    </message>
    <message>
      <source>There is no method “{name}”. Choose one of {known}.</source>
      <translation>没有名为“{name}”的方法。可选：{known}。</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}, as can the dispatcher. Use no others, or leave {name} out.</source>
      <translation>只有优化器和调度器能遵守 {name}。请勿使用其他方法，或不设置 {name}。</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}. Use it alone, or leave {name} out.</source>
      <translation>只有优化器能遵守 {name}。请单独使用优化器，或不设置 {name}。</translation>
    </message>
    <message>
      <source>A dispatcher needs the fixes as they came. Run it on the traces themselves.</source>
      <translation>调度器需要原始的定位点。请直接对原始轨迹运行。</translation>
    </message>
    <message>
      <source>With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span.</source>
      <translation>未给出 END 和 HISTORY，预算按 24 小时分配。如需其他时段，请设置 END。</translation>
    </message>
    <message>
      <source>The budget was paced over {hours:.1f} hours, as HISTORY suggests, but the traces last {real:.1f} hours. Set END.</source>
      <translation>预算是根据 HISTORY 按 {hours:.1f} 小时分配的，但轨迹持续了 {real:.1f} 小时。请设置 END。</translation>
    </message>
    <message>
      <source>HISTORY overlaps the traces, so the dispatcher has seen what comes. Give an earlier day.</source>
      <translation>HISTORY 与轨迹在时间上重叠，调度器因此提前看到了后面的情况。请给出更早的一天。</translation>
    </message>
    <message>
      <source>The dispatcher could not know how far the day's traces would reach, so its cells were not quite those of the score. Set EXTENT for a better plan.</source>
      <translation>调度器无法预知当天轨迹的范围，因此它所用的单元格与评分所用的不完全一致。设置 EXTENT 可得到更好的方案。</translation>
    </message>
    <message>
      <source>Ordered segments that were not bought, to keep to the budget or the terms: {count:,}</source>
      <translation>已下达指令、但为遵守预算或条款而未购买的轨迹段：{count:,}</translation>
    </message>
    <message>
      <source>“{name}” is required by RATES, but delivered no segment.</source>
      <translation>“{name}”在 RATES 中为必选，但未提供任何轨迹段。</translation>
    </message>
    <message>
      <source>Online B-SSA cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>在线 B-SSA 无法预知全天的成本，因此按比例给出预算没有意义。请以金额给出 BUDGET，或在 HISTORY 中给出较早一天的数据。</translation>
    </message>
    <message>
      <source>Reaching TARGET costs {cost:,.2f}, which is more than BUDGET. Lower TARGET, or leave one of them empty.</source>
      <translation>达到 TARGET 需花费 {cost:,.2f}，超过了 BUDGET。请降低 TARGET，或将其一留空。</translation>
    </message>
    <message>
      <source>TIME_LIMIT cut the search short. More time may give a better plan.</source>
      <translation>搜索因 TIME_LIMIT 提前结束。给更多时间可能得到更好的方案。</translation>
    </message>
    <message>
      <source>Positions outside EXTENT</source>
      <translation>EXTENT 之外的位置</translation>
    </message>
    <message>
      <source>Far stray positions (set EXTENT to keep them)</source>
      <translation>远处的离群位置（设置 EXTENT 可保留）</translation>
    </message>
    <message>
      <source>Positions outside ZONES</source>
      <translation>ZONES 之外的位置</translation>
    </message>
    <message>
      <source>Participants with no segment</source>
      <translation>没有轨迹段的参与者</translation>
    </message>
    <message>
      <source>Nobody has a position during {share:.1%} of the span, which lowers Γ. If that is not meant, narrow it with START and END.</source>
      <translation>时间范围的 {share:.1%} 内没有任何参与者有位置，这会拉低 Γ。如非本意，请用 START 和 END 缩小范围。</translation>
    </message>
    <message>
      <source>No segment lies in ZONES. Check their CRS, or choose other zones.</source>
      <translation>没有轨迹段位于 ZONES 内。请检查其坐标参照系或另选分区。</translation>
    </message>
    <message>
      <source>EXTENT misses the data, which lies around ({x:.0f}, {y:.0f}) in {crs}. Give it as xmin,xmax,ymin,ymax [CRS], or leave it empty.</source>
      <translation>EXTENT 未包含任何数据，数据位于 {crs} 中的 ({x:.0f}, {y:.0f}) 附近。请按 xmin,xmax,ymin,ymax [坐标参照系] 给出，或将其留空。</translation>
    </message>
    <message>
      <source>The prices or the budget are too large to add up. Use a larger unit of money.</source>
      <translation>价格或预算过大，无法求和。请使用更大的货币单位。</translation>
    </message>
    <message>
      <source>SELECTION holds daily shifts, which have no date. Set MATCH to 2 to try them.</source>
      <translation>SELECTION 中是每日班次，没有日期。请将 MATCH 设为 2 来检验它们。</translation>
    </message>
    <message>
      <source>SELECTION does not lie on this time grid: it has the time {time}, and instants come every {slice} s from {start}. Use the SLICE and START that it was made with.</source>
      <translation>SELECTION 不在此时间网格上：它含有时间 {time}，而时刻是从 {start} 起每 {slice} 秒一个。请使用生成它时的 SLICE 和 START。</translation>
    </message>
    <message>
      <source>None of the segments of SELECTION is in INPUT. Use the traces that it was made from, or set MATCH to 1 or 2 to try its participants or its shifts on another day.</source>
      <translation>SELECTION 的轨迹段都不在 INPUT 中。请使用生成它时的轨迹，或将 MATCH 设为 1 或 2，在另一天检验其参与者或班次。</translation>
    </message>
    <message>
      <source>Segments of SELECTION that INPUT does not have under these settings</source>
      <translation>在这些设置下 INPUT 中不存在的 SELECTION 轨迹段</translation>
    </message>
    <message>
      <source>None of the participants of SELECTION has a segment in INPUT. Check TRAJ_ID_FIELD and EXTENT.</source>
      <translation>SELECTION 的参与者在 INPUT 中都没有轨迹段。请检查 TRAJ_ID_FIELD 和 EXTENT。</translation>
    </message>
    <message>
      <source>Participants of SELECTION with no segment in INPUT</source>
      <translation>在 INPUT 中没有轨迹段的 SELECTION 参与者</translation>
    </message>
    <message>
      <source>RATES has several rows for “{name}”. Keep one.</source>
      <translation>RATES 中“{name}”有多行。请只保留一行。</translation>
    </message>
    <message>
      <source>In RATES, {column} needs one value for each participant.</source>
      <translation>在 RATES 中，{column} 须为每个参与者各给出一个值。</translation>
    </message>
    <message>
      <source>No participant of RATES is in the traces, whose ids look like “{name}”. Check its participant column and TRAJ_ID_FIELD.</source>
      <translation>RATES 的参与者都不在轨迹中，轨迹中的编号形如“{name}”。请检查其 participant 列和 TRAJ_ID_FIELD。</translation>
    </message>
    <message>
      <source>Rows of RATES for participants that the traces do not have</source>
      <translation>RATES 中参与者不在轨迹里的行</translation>
    </message>
    <message>
      <source>Give a number of 0 or more, or nothing.</source>
      <translation>请给出不小于 0 的数，或留空。</translation>
    </message>
    <message>
      <source>In RATES, {column} of “{name}” cannot be {value}.</source>
      <translation>在 RATES 中，“{name}”的 {column} 不能为 {value}。</translation>
    </message>
    <message>
      <source>No trace has an unbroken stretch as long as MIN_RUN.</source>
      <translation>没有任何轨迹能不间断地持续 MIN_RUN 那么久。</translation>
    </message>
    <message>
      <source>Lower MIN_RUN, or raise MAX_GAP.</source>
      <translation>请减小 MIN_RUN，或增大 MAX_GAP。</translation>
    </message>
    <message>
      <source>EVERY_WINDOW says where TARGET must hold, and TARGET is not set. Set both or neither.</source>
      <translation>EVERY_WINDOW 规定 TARGET 须在何处达到，但未设置 TARGET。请两者都设置，或都不设置。</translation>
    </message>
    <message>
      <source>RATES requires {count:,} participants, more than MAX_PARTICIPANTS. Allow more, or require fewer.</source>
      <translation>RATES 中有 {count:,} 个必选参与者，超过了 MAX_PARTICIPANTS。请提高上限，或减少必选参与者。</translation>
    </message>
    <message>
      <source>“{name}” is required, but its max_hours is less than one run. Allow more hours, or lower MIN_RUN.</source>
      <translation>“{name}”为必选，但其 max_hours 不足一个连续段。请增大它，或减小 MIN_RUN。</translation>
    </message>
    <message>
      <source>“{name}” is required, but has no stretch as long as MIN_RUN. Lower that, or change RATES.</source>
      <translation>“{name}”为必选，但其轨迹没有一段能持续 MIN_RUN 那么久。请减小该值，或修改 RATES。</translation>
    </message>
    <message>
      <source>“{name}” is required by RATES, but has no segment here. Check the id, the area and the span.</source>
      <translation>“{name}”在 RATES 中为必选，但在此没有轨迹段。请检查编号、区域和时间范围。</translation>
    </message>
    <message>
      <source>TARGET is met without paying anyone. Raise it, or leave it empty to use the budget.</source>
      <translation>无需付费即已达到 TARGET。请提高它，或将其留空以使用预算。</translation>
    </message>
    <message>
      <source>Under {terms}, a plan covers at most {share}% of what the fleet can.</source>
      <translation>在 {terms} 的限制下，方案至多能达到车队可达覆盖的 {share}%。</translation>
    </message>
    <message>
      <source>Lower TARGET, or ease that term.</source>
      <translation>请降低 TARGET，或放宽该条款。</translation>
    </message>
    <message>
      <source>Runs as long as MIN_RUN cover at most {share}% of what the fleet can.</source>
      <translation>时长达到 MIN_RUN 的连续段至多能达到车队可达覆盖的 {share}%。</translation>
    </message>
    <message>
      <source>Lower TARGET or MIN_RUN.</source>
      <translation>请降低 TARGET 或减小 MIN_RUN。</translation>
    </message>
    <message>
      <source>Under {terms}, the best plan found covers {share}% of what the fleet can.</source>
      <translation>在 {terms} 的限制下，找到的最佳方案达到车队可达覆盖的 {share}%。</translation>
    </message>
    <message>
      <source>With EVERY_WINDOW, the worst window counts: that from {time}. START and END can leave it out.</source>
      <translation>启用 EVERY_WINDOW 时以最差的时间窗为准，即从 {time} 开始的时间窗。可用 START 和 END 将其排除。</translation>
    </message>
    <message>
      <source>Runs are cut at every border of ZONES: switch CROSS_ZONES on to let them pass outside.</source>
      <translation>连续段每到 ZONES 的边界就会被切断：启用 CROSS_ZONES 可让它们经过分区之外。</translation>
    </message>
    <message>
      <source>STREETS is not set. Choose a line layer of the streets.</source>
      <translation>未设置 STREETS。请选择街道的线图层。</translation>
    </message>
    <message>
      <source>Fixes before START or after END</source>
      <translation>START 之前或 END 之后的定位点</translation>
    </message>
    <message>
      <source>No segment passes the middle of a piece of STREETS. Check ZONES and EXTENT, or use longer traces.</source>
      <translation>没有轨迹段经过 STREETS 中任何路段的中点。请检查 ZONES 和 EXTENT，或使用更长的轨迹。</translation>
    </message>
    <message>
      <source>No trace comes within RANGE of PLACES. Raise RANGE (points need one), or check their CRS and EXTENT.</source>
      <translation>没有轨迹进入 PLACES 周围 RANGE 的范围内。请增大 RANGE（点状地点必须设置），或检查其坐标参照系和 EXTENT。</translation>
    </message>
    <message>
      <source>{field} is empty, negative or not a number for {count:,} features of {layer}. Give each a weight of 0 or more.</source>
      <translation>{layer} 中有 {count:,} 个要素的 {field} 为空、为负或不是数值。请为每个要素给出不小于 0 的权重。</translation>
    </message>
    <message>
      <source>{layer} has {size:,} shapes but {count:,} weights or names. Give one for each.</source>
      <translation>{layer} 有 {size:,} 个几何图形，却有 {count:,} 个权重或名称。请为每个图形各给出一个。</translation>
    </message>
    <message>
      <source>EXTENT encloses no area. Give it as xmin,xmax,ymin,ymax.</source>
      <translation>EXTENT 没有围成区域。请按 xmin,xmax,ymin,ymax 给出。</translation>
    </message>
    <message>
      <source>EXTENT reaches beyond the grid CRS. Check its CRS, or draw it closer.</source>
      <translation>EXTENT 超出了网格坐标参照系的范围。请检查其坐标参照系或缩小范围。</translation>
    </message>
    <message>
      <source>PLACES holds both polygons and points. Keep one kind, or buffer the points.</source>
      <translation>PLACES 中既有多边形又有点。请只保留一种，或为点生成缓冲区。</translation>
    </message>
    <message>
      <source>Invalid polygons of PLACES that were repaired: {count:,}</source>
      <translation>PLACES 中已修复的无效多边形：{count:,}</translation>
    </message>
    <message>
      <source>PLACES has no polygons or points. Check its CRS, filter and selection; lines go in STREETS.</source>
      <translation>PLACES 中没有多边形或点。请检查其坐标参照系、过滤条件和选择集；线应放在 STREETS 中。</translation>
    </message>
    <message>
      <source>Places with no polygon or point</source>
      <translation>没有多边形或点的地点</translation>
    </message>
    <message>
      <source>Every place has the weight 0. Choose another PLACE_WEIGHT_FIELD, or none.</source>
      <translation>所有地点的权重都是 0。请另选 PLACE_WEIGHT_FIELD，或将其留空。</translation>
    </message>
    <message>
      <source>Place {number}</source>
      <translation>地点 {number}</translation>
    </message>
    <message>
      <source>Work on polygons needs the Python package shapely, which this QGIS lacks. Install it, such as with “{command}”, and start QGIS again.</source>
      <translation>处理多边形需要 Python 包 shapely，而此 QGIS 中没有。请安装它（例如用“{command}”），然后重启 QGIS。</translation>
    </message>
    <message>
      <source>Stations with no position in the area</source>
      <translation>位置不在区域内的站点</translation>
    </message>
    <message>
      <source>A shape of {name} cannot be read. Give each as WKB.</source>
      <translation>无法读取 {name} 中的某个几何图形。请以 WKB 给出每个图形。</translation>
    </message>
    <message>
      <source>Zone {number}</source>
      <translation>分区 {number}</translation>
    </message>
    <message>
      <source>Zones that hold no cell's centre</source>
      <translation>不含任何单元格中心的分区</translation>
    </message>
    <message>
      <source>Zones that hold no place</source>
      <translation>不含任何地点的分区</translation>
    </message>
    <message>
      <source>No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells.</source>
      <translation>没有单元格的中心位于 ZONES 内。请检查其坐标参照系和 EXTENT，或使用更小的单元格。</translation>
    </message>
    <message>
      <source>No place lies in ZONES. Check the CRS of both, or choose other zones.</source>
      <translation>没有地点位于 ZONES 内。请检查两者的坐标参照系或另选分区。</translation>
    </message>
    <message>
      <source>Everything in ZONES has the weight 0. Choose another WEIGHT_FIELD, or none.</source>
      <translation>ZONES 内所有对象的权重都是 0。请另选 WEIGHT_FIELD，或将其留空。</translation>
    </message>
    <message>
      <source>Places outside ZONES</source>
      <translation>ZONES 之外的地点</translation>
    </message>
    <message>
      <source>No trace follows STREETS: the nearest street is {km:,.1f} km from the middle of the traces. Check the CRS of both and that they are of the same town, or raise GPS_ERROR or MAX_GAP.</source>
      <translation>没有轨迹沿 STREETS 行驶：最近的街道距轨迹中心 {km:,.1f} 公里。请检查两者的坐标参照系，确认它们属于同一城市，或增大 GPS_ERROR 或 MAX_GAP。</translation>
    </message>
    <message>
      <source>Matched to the streets: {share:.1%} of the fixes; GPS_ERROR: {error:g} m</source>
      <translation>匹配到街道的定位点：{share:.1%}；GPS_ERROR：{error:g} 米</translation>
    </message>
    <message>
      <source>Fixes that match no street, and so sense none</source>
      <translation>未匹配到街道、因而未感知任何街道的定位点</translation>
    </message>
    <message>
      <source>Breaks in the routes, where no street is near or no route is plausible</source>
      <translation>因附近没有街道或没有合理路径而产生的路径中断</translation>
    </message>
    <message>
      <source>Only {share:.0%} of the fixes match a street. Check that STREETS covers the traces and has the right ONEWAY_FIELD, or raise GPS_ERROR.</source>
      <translation>只有 {share:.0%} 的定位点匹配到了街道。请确认 STREETS 涵盖轨迹的范围且 ONEWAY_FIELD 正确，或增大 GPS_ERROR。</translation>
    </message>
    <message>
      <source>STREETS has no lines near the traces. Check its CRS, filter and selection.</source>
      <translation>STREETS 在轨迹附近没有线。请检查其坐标参照系、过滤条件和选择集。</translation>
    </message>
    <message>
      <source>Streets with no line, or that repeat another</source>
      <translation>没有线或与其他街道重复的街道</translation>
    </message>
    <message>
      <source>Streets: {km:,.1f} km in {pieces:,} pieces, {share:.0%} of it one-way</source>
      <translation>街道：{km:,.1f} 公里，共 {pieces:,} 个路段，单行道占总长的 {share:.0%}</translation>
    </message>
    <message>
      <source>STREETS falls apart into {count:,} networks, and the largest has {share:.0%} of the length. No route leads from one to another. Lines join only where they share a vertex: if they should, run “Split with lines” on the layer.</source>
      <translation>STREETS 分成了 {count:,} 个互不连通的路网，最大的占总长的 {share:.0%}。各路网之间没有路径可通。线只在共用顶点处相连：若它们本应相连，请对图层运行“用线分割”。</translation>
    </message>
    <message>
      <source>Streets with no name</source>
      <translation>无名街道</translation>
    </message>
    <message>
      <source>SHIFT is shorter than SLICE. Both are in seconds: give 14400 for 4 hours.</source>
      <translation>SHIFT 短于 SLICE。两者都以秒为单位：4 小时请填 14400。</translation>
    </message>
    <message>
      <source>Nobody travels in any shift that starts at a whole hour. Raise SHIFT.</source>
      <translation>在任何从整点开始的班次内都没有参与者行驶。请增大 SHIFT。</translation>
    </message>
    <message>
      <source>Choosing by group needs GROUP_FIELD. Give the field with each fix's route or depot, or change UNIT.</source>
      <translation>按分组选择需要 GROUP_FIELD。请给出含各定位点所属线路或车场的字段，或修改 UNIT。</translation>
    </message>
    <message>
      <source>GROUP_FIELD is empty for every fix that is used. Choose another field.</source>
      <translation>所用定位点的 GROUP_FIELD 全部为空。请另选字段。</translation>
    </message>
    <message>
      <source>COUNT is {count:,}, but these traces have room for only {chosen:,}, and all of those are listed.</source>
      <translation>COUNT 为 {count:,}，但这些轨迹只容得下 {chosen:,} 个，已全部列出。</translation>
    </message>
    <message>
      <source>Days on which a vehicle has no group, and so can carry no sensor: {count:,}</source>
      <translation>因没有分组而无法搭载传感器的车日数：{count:,}</translation>
    </message>
    <message>
      <source>No name is the same as in INPUT: they look like “{theirs}”, and those of INPUT like “{ours}”. Check {field}.</source>
      <translation>没有一个名称与 INPUT 中的相同：这些名称形如“{theirs}”，而 INPUT 中的形如“{ours}”。请检查 {field}。</translation>
    </message>
    <message>
      <source>Days and shifts are in UTC, about {hours:.0f} hours from the local time of these traces. Set TIME_ZONE, such as America/Chicago.</source>
      <translation>日期和班次按 UTC 计，与这些轨迹的当地时间相差约 {hours:.0f} 小时。请设置 TIME_ZONE，如 Asia/Shanghai。</translation>
    </message>
    <message>
      <source>The earlier or the later days alone cannot be used for a trial. {cause}</source>
      <translation>较早或较晚的那几天无法单独用于检验。{cause}</translation>
    </message>
    <message>
      <source>There is no setting “{name}”. Choose from {known}.</source>
      <translation>没有名为“{name}”的设置。可选：{known}。</translation>
    </message>
    <message>
      <source>METHODS is empty. Choose at least one.</source>
      <translation>METHODS 为空。请至少选择一种方法。</translation>
    </message>
    <message>
      <source>The time span is too short for {parts} parts. Lower PARTS, SLICE or WINDOW.</source>
      <translation>时间范围太短，无法分成 {parts} 份。请减小 PARTS、SLICE 或 WINDOW。</translation>
    </message>
    <message>
      <source>Greedy-PSA can afford no participant in any part, so there is no gain to compare. Raise the budget.</source>
      <translation>Greedy-PSA 在任何一份中都付不起一个参与者，因此没有可比较的增益。请提高预算。</translation>
    </message>
    <message>
      <source>SELECTION has no shift with a start and an end. Set MATCH to 1, or use a plan.</source>
      <translation>SELECTION 中没有起止时间齐全的班次。请将 MATCH 设为 1，或改用一个方案。</translation>
    </message>
    <message>
      <source>Rows of SELECTION with no start or end</source>
      <translation>SELECTION 中缺少开始或结束时间的行</translation>
    </message>
    <message>
      <source>Nobody of SELECTION travels at the local times of their shifts. Check TIME_ZONE, START and END.</source>
      <translation>SELECTION 的参与者在各自班次的当地时间内都没有行驶。请检查 TIME_ZONE、START 和 END。</translation>
    </message>
    <message>
      <source>Usual time between fixes: {interval:g} s; MAX_GAP: {gap:g} s</source>
      <translation>定位点的通常间隔：{interval:g} 秒；MAX_GAP：{gap:g} 秒</translation>
    </message>
    <message>
      <source>Gaps longer than MAX_GAP, which no segment crosses: {count:,}</source>
      <translation>长于 MAX_GAP 且没有轨迹段跨越的间断：{count:,}</translation>
    </message>
    <message>
      <source>The input was aligned on {found:g} s slices, and SLICE is {slice} s. Set SLICE to {found:g} to use it as it is.</source>
      <translation>输入是按 {found:g} 秒的时间片对齐的，而 SLICE 为 {slice} 秒。将 SLICE 设为 {found:g} 即可原样使用。</translation>
    </message>
    <message>
      <source>No participant has two fixes. Check TRAJ_ID_FIELD, TIME_FIELD and MAX_SPEED.</source>
      <translation>没有参与者拥有两个定位点。请检查 TRAJ_ID_FIELD、TIME_FIELD 和 MAX_SPEED。</translation>
    </message>
    <message>
      <source>Fixes come every {interval:g} s, too seldom for the nearest fix. Raise SLICE, or set ALIGNMENT to interpolate.</source>
      <translation>定位点每 {interval:g} 秒一个，过于稀疏，无法取最近定位点。请增大 SLICE，或将 ALIGNMENT 设为插值。</translation>
    </message>
    <message>
      <source>Fixes come every {interval:g} s, and MAX_GAP is {gap:g} s. Raise MAX_GAP, or leave it empty.</source>
      <translation>定位点每 {interval:g} 秒一个，而 MAX_GAP 为 {gap:g} 秒。请增大 MAX_GAP 或将其留空。</translation>
    </message>
    <message>
      <source>No participant has a position at two instants in a row. Lower SLICE, widen START and END, or check TRAJ_ID_FIELD and MAX_SPEED.</source>
      <translation>没有参与者在连续两个时刻都有位置。请减小 SLICE、放宽 START 和 END，或检查 TRAJ_ID_FIELD 和 MAX_SPEED。</translation>
    </message>
    <message>
      <source>There are no segments. {cause}</source>
      <translation>没有轨迹段。{cause}</translation>
    </message>
    <message>
      <source>START and END miss the data, which runs from {first} to {last}. Change them or TIME_ZONE, or leave them empty.</source>
      <translation>START 和 END 未包含任何数据，数据的时间为 {first} 至 {last}。请修改它们或 TIME_ZONE，或将它们留空。</translation>
    </message>
    <message>
      <source>Where the feed has no blocks, a participant is a trip and not a vehicle. To choose whole vehicles, import it with BY set to chain the trips. Choosing routes chains them by itself.</source>
      <translation>数据包中没有车次链时，参与者是车次而不是车辆。要选择整车，请在导入时将 BY 设为串联车次。选择线路时会自动串联。</translation>
    </message>
    <message>
      <source>Trips with no block were chained into likely vehicles, named by route and number. The operator's real vehicles may be used otherwise.</source>
      <translation>不属于任何车次链的车次已串联成推定的车辆，以线路加序号命名。运营方实际的车辆安排可能不同。</translation>
    </message>
    <message>
      <source>Fixes with a time far from all the rest (set START and END to keep them)</source>
      <translation>时间远离其余数据的定位点（设置 START 和 END 可保留）</translation>
    </message>
    <message>
      <source>Fixes that put a participant in a second place at one time</source>
      <translation>使参与者同一时间出现在第二个地点的定位点</translation>
    </message>
    <message>
      <source>The input is empty. Choose a layer with GPS fixes, and check its filter and selection.</source>
      <translation>输入为空。请选择含 GPS 定位点的图层，并检查其过滤条件和选择集。</translation>
    </message>
    <message>
      <source>No row of the input is usable ({reasons}). Check TIME_FIELD, X_FIELD, Y_FIELD and INPUT_CRS.</source>
      <translation>输入中没有可用的行（{reasons}）。请检查 TIME_FIELD、X_FIELD、Y_FIELD 和 INPUT_CRS。</translation>
    </message>
    <message>
      <source>Rows with no position</source>
      <translation>没有位置的行</translation>
    </message>
    <message>
      <source>Rows with no time</source>
      <translation>没有时间的行</translation>
    </message>
    <message>
      <source>Rows at (0, 0)</source>
      <translation>位于 (0, 0) 的行</translation>
    </message>
    <message>
      <source>Rows with a position off the Earth</source>
      <translation>位置不在地球上的行</translation>
    </message>
    <message>
      <source>Repeated rows</source>
      <translation>重复的行</translation>
    </message>
    <message>
      <source>GRID_CRS is {crs}, which is in degrees. Choose a projected CRS, or leave it empty.</source>
      <translation>GRID_CRS 为 {crs}，其单位是度。请选择投影坐标参照系或将其留空。</translation>
    </message>
    <message>
      <source>Fixes too far away for the grid CRS</source>
      <translation>对网格坐标参照系而言过远的定位点</translation>
    </message>
    <message>
      <source>Grid CRS: {crs}</source>
      <translation>网格坐标参照系：{crs}</translation>
    </message>
    <message>
      <source>Lengths in GRID_CRS are {error:.1%} off those on the ground here, and so are costs per km. Leave GRID_CRS empty to get one that is true to scale.</source>
      <translation>此处 GRID_CRS 中的长度与实地长度相差 {error:.1%}，按公里计的成本也是如此。将 GRID_CRS 留空可得到比例准确的坐标参照系。</translation>
    </message>
    <message>
      <source>Many fixes cannot follow from the one before. Check TRAJ_ID_FIELD and MAX_SPEED.</source>
      <translation>许多定位点不可能由前一个点到达。请检查 TRAJ_ID_FIELD 和 MAX_SPEED。</translation>
    </message>
    <message>
      <source>Spikes faster than MAX_SPEED</source>
      <translation>快于 MAX_SPEED 的漂移点</translation>
    </message>
    <message>
      <source>Jumps faster than MAX_SPEED, which no segment crosses</source>
      <translation>快于 MAX_SPEED 且没有轨迹段跨越的跳变</translation>
    </message>
    <message>
      <source>ZONES has no polygons. Choose a polygon layer, and check its filter and selection.</source>
      <translation>ZONES 中没有多边形。请选择多边形图层，并检查其过滤条件和选择集。</translation>
    </message>
    <message>
      <source>STATIONS has no points. Choose a point layer, or a table with lon and lat.</source>
      <translation>STATIONS 中没有点。请选择点图层，或含 lon 和 lat 的表格。</translation>
    </message>
    <message>
      <source>RATES needs the column participant and at least one of {terms}. It has {fields}.</source>
      <translation>RATES 需要 participant 列，以及 {terms} 中的至少一列。现有的列为 {fields}。</translation>
    </message>
    <message>
      <source>The settings that {role} carries are not used. {cause}</source>
      <translation>未使用 {role} 自带的设置。{cause}</translation>
    </message>
    <message>
      <source>The rows of {role} were made with different {names}, so these are not taken from it. Give them yourself.</source>
      <translation>{role} 的各行是用不同的 {names} 生成的，因此不沿用这些设置。请自行给出。</translation>
    </message>
    <message>
      <source>They were written by a newer CrowdSense. Update the plugin to use them.</source>
      <translation>它们由较新版本的 CrowdSense 写入。请更新插件后再使用。</translation>
    </message>
    <message>
      <source>Its field “settings” was cut short or edited.</source>
      <translation>其“settings”字段被截断或改动过。</translation>
    </message>
    <message>
      <source>Taken from {role}, which was made with them: {items}</source>
      <translation>沿用了生成 {role} 时的设置：{items}</translation>
    </message>
    <message>
      <source>{name} was taken from {role}. CARRY_SETTINGS=false stops that.</source>
      <translation>{name} 沿用自 {role}。设置 CARRY_SETTINGS=false 可不再沿用。</translation>
    </message>
    <message>
      <source>To try the plan on another day, set MATCH.</source>
      <translation>要在另一天检验方案，请设置 MATCH。</translation>
    </message>
    <message>
      <source>The grid lies around these traces. For the plan's own cells: EXTENT={area}</source>
      <translation>网格是围绕这些轨迹铺设的。若要使用方案原有的单元格：EXTENT={area}</translation>
    </message>
    <message>
      <source>{given} is used, but {role} was made with {made}.</source>
      <translation>现在使用的是 {given}，但生成 {role} 时用的是 {made}。</translation>
    </message>
    <message>
      <source>{given} is used, but {role} was made without it.</source>
      <translation>现在使用了 {given}，但生成 {role} 时没有使用。</translation>
    </message>
    <message>
      <source>{name} differs in its features or values from what {role} was made with: {where}</source>
      <translation>{name} 的要素或取值与生成 {role} 时所用的不同：{where}</translation>
    </message>
    <message>
      <source>{role} was made with {made}, which is not found, so the figures will differ. Give it in {name}.</source>
      <translation>生成 {role} 时用了 {made}，但现在找不到它，因此数值会有出入。请在 {name} 中给出它。</translation>
    </message>
    <message>
      <source>Choice</source>
      <translation>选择结果</translation>
    </message>
    <message>
      <source>SELECTION is a choice of groups. To try it, give these traces as TRIAL in “Choose for the days ahead”.</source>
      <translation>SELECTION 是对分组的选择结果。要检验它，请在“为今后几天做选择”中将这些轨迹作为 TRIAL 给出。</translation>
    </message>
    <message>
      <source>In SELECTION, a shift starts or ends at “{text}”. Write the time like 06:30.</source>
      <translation>SELECTION 中有班次的开始或结束时间为“{text}”。请写成 06:30 这样的形式。</translation>
    </message>
    <message>
      <source>The layer “{name}” cannot be opened. Save it as a GeoPackage or as CSV.</source>
      <translation>无法打开图层“{name}”。请将其另存为 GeoPackage 或 CSV。</translation>
    </message>
    <message>
      <source>GPS traces</source>
      <translation>GPS 轨迹</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate columns, with a row for each GPS fix.</source>
      <translation>点图层或含坐标列的表格，每个 GPS 定位点一行。</translation>
    </message>
    <message>
      <source>An earlier day</source>
      <translation>较早的一天</translation>
    </message>
    <message>
      <source>Earlier traces with the same fields, from which a method that plans as the day goes learns what to expect.</source>
      <translation>字段相同的较早轨迹，供实时规划的方法从中了解大致会出现的情况。</translation>
    </message>
    <message>
      <source>Later traces</source>
      <translation>较晚的轨迹</translation>
    </message>
    <message>
      <source>Traces of later days, on which the choice is tried. If left empty, the last days of the input are.</source>
      <translation>之后几天的轨迹，用于检验选择结果。留空则使用输入中的最后几天。</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>分区</translation>
    </message>
    <message>
      <source>Polygons of the area that matters: only cells whose centre lies in one count. An edited grid works.</source>
      <translation>所关注区域的多边形：只有中心位于其中的单元格才计入。编辑过的网格也可以。</translation>
    </message>
    <message>
      <source>Places</source>
      <translation>地点</translation>
    </message>
    <message>
      <source>Polygons or points to sense in place of the grid, such as census tracts or schools. Points need a range.</source>
      <translation>取代网格作为感知对象的多边形或点，如人口普查区或学校。点需要设置感知半径。</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>街道</translation>
    </message>
    <message>
      <source>Street centre lines to sense in place of the grid. The traces are matched to them, and follow them.</source>
      <translation>取代网格作为感知对象的街道中心线。轨迹会匹配到街道上，并沿街道行进。</translation>
    </message>
    <message>
      <source>Fixed stations</source>
      <translation>固定站点</translation>
    </message>
    <message>
      <source>Points where sensors stand already. Each senses what is in its range at all times, at no cost.</source>
      <translation>已装有传感器的点位。每个站点始终感知其半径内的一切，且不产生成本。</translation>
    </message>
    <message>
      <source>Rates by participant</source>
      <translation>各参与者的费率</translation>
    </message>
    <message>
      <source>A table with the column participant and any of cost_per_km, cost_per_hour, fee, max_hours and required. An empty value takes the tariff's.</source>
      <translation>含 participant 列以及 cost_per_km、cost_per_hour、fee、max_hours、required 中任意几列的表格。空值按资费取值。</translation>
    </message>
    <message>
      <source>Plan to score</source>
      <translation>要评分的方案</translation>
    </message>
    <message>
      <source>The output of a selection, perhaps edited or filtered. If left empty, every segment is scored.</source>
      <translation>选择算法的输出，可经编辑或过滤。留空则对全部轨迹段评分。</translation>
    </message>
    <message>
      <source>PLACES or STREETS</source>
      <translation>PLACES 或 STREETS</translation>
    </message>
    <message>
      <source>{field} is a field of {layer}, which is not set. Set both or neither.</source>
      <translation>{field} 是 {layer} 的字段，但未设置该图层。请两者都设置，或都不设置。</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Check its name and permissions.</source>
      <translation>无法读取 {path}（{reason}）。请检查其名称和权限。</translation>
    </message>
    <message>
      <source>Only {read:,} of the {count:,} features of “{name}” could be read. The file is damaged or has changed: load it again, or make a new copy.</source>
      <translation>“{name}”的 {count:,} 个要素中只能读取 {read:,} 个。文件已损坏或已更改：请重新加载或重新复制。</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>单元格</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>各区域</translation>
    </message>
    <message>
      <source>Aligned positions</source>
      <translation>对齐后的位置</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>轨迹段</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>方案</translation>
    </message>
    <message>
      <source>Slices</source>
      <translation>时间片</translation>
    </message>
    <message>
      <source>Payments</source>
      <translation>报酬</translation>
    </message>
    <message>
      <source>SELECTION needs the field participant, and M values or the fields start_time and end_time. Use the OUTPUT of a selection.</source>
      <translation>SELECTION 需要 participant 字段，以及 M 值或 start_time 和 end_time 字段。请使用某个选择算法的 OUTPUT。</translation>
    </message>
    <message>
      <source>Traces and timetables</source>
      <translation>轨迹和时刻表</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <source>STREETS has no lines. Choose a line layer, and check its filter and selection.</source>
      <translation>STREETS 中没有线。请选择线图层，并检查其过滤条件和选择集。</translation>
    </message>
    <message>
      <source>One-way field: {field}</source>
      <translation>单行道字段：{field}</translation>
    </message>
    <message>
      <source>No one-way field: every street is two-way</source>
      <translation>没有单行道字段：所有街道均为双向</translation>
    </message>
    <message>
      <source>No street is one-way by {field}. One way along the line is yes, true, 1, F or FT, and against it -1, reverse, T or TF.</source>
      <translation>按 {field} 判断，没有街道是单行道。顺线方向单行应为 yes、true、1、F 或 FT，逆线方向单行应为 -1、reverse、T 或 TF。</translation>
    </message>
    <message>
      <source>{count:,} lines of STREETS are rivers, rails or the like, yet count as streets. Filter the layer by its field highway.</source>
      <translation>STREETS 中有 {count:,} 条线不是道路，而是河流、铁路等，却被当作街道。请按 highway 字段过滤图层。</translation>
    </message>
    <message>
      <source>Streets driven</source>
      <translation>驶过的街道</translation>
    </message>
    <message>
      <source>Passes by street</source>
      <translation>各街道经过次数</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>比较</translation>
    </message>
    <message>
      <source>Choice of δ</source>
      <translation>δ 的选择</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} in {path}. Choose another file.</source>
      <translation>{name} 会覆盖 {path} 中的 {other}。请选择其他文件。</translation>
    </message>
    <message>
      <source>{path} could not be written ({reason}). Check that the disk has room, that you may write in the folder, and that no other program has the file open.</source>
      <translation>无法写入 {path}（{reason}）。请确认磁盘有空间、您有该文件夹的写权限，且没有其他程序打开此文件。</translation>
    </message>
    <message>
      <source>QGIS cannot keep a table without geometry in {path}. Choose GeoPackage or CSV.</source>
      <translation>QGIS 无法在 {path} 中保存没有几何的表格。请选择 GeoPackage 或 CSV。</translation>
    </message>
    <message>
      <source>it came out incomplete</source>
      <translation>写出的文件不完整</translation>
    </message>
    <message>
      <source>{path} has no known format. End its name in {endings}.</source>
      <translation>无法识别 {path} 的格式。请让文件名以 {endings} 结尾。</translation>
    </message>
    <message>
      <source>Left out, although the fleet passes there: {names}.</source>
      <translation>车队会经过但未覆盖：{names}。</translation>
    </message>
    <message>
      <source>No area that the fleet can reach is left out.</source>
      <translation>车队可达的区域均无遗漏。</translation>
    </message>
    <message>
      <source>Served least, as a share of what the fleet could give: {names}.</source>
      <translation>按占车队可达覆盖的比例，覆盖最少的是：{names}。</translation>
    </message>
    <message>
      <source>Out of the fleet's reach at any price: {names}.</source>
      <translation>无论花多少钱车队都到不了：{names}。</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>本方案</translation>
    </message>
    <message>
      <source>Whole fleet</source>
      <translation>整个车队</translation>
    </message>
    <message>
      <source>Of reachable coverage</source>
      <translation>占可达覆盖的比例</translation>
    </message>
    <message>
      <source>The share of each that is covered, as a mean over time, in the colours of the map. Least served first.</source>
      <translation>各区域被覆盖的比例，按时间取均值，颜色与地图一致。覆盖最少的排在最前。</translation>
    </message>
    <message>
      <source>The table of areas, an output of every plan, has all {count:,}.</source>
      <translation>每个方案都可输出区域表，其中列有全部 {count:,} 个。</translation>
    </message>
    <message>
      <source>{count:,} more</source>
      <translation>另外 {count:,} 个</translation>
    </message>
    <message>
      <source>Figure {number}: {title}</source>
      <translation>图 {number}：{title}</translation>
    </message>
    <message>
      <source>The choice, best first</source>
      <translation>选择结果（最佳在前）</translation>
    </message>
    <message>
      <source>What each further sensor adds</source>
      <translation>每多一个传感器新增的覆盖</translation>
    </message>
    <message>
      <source>The trial, day by day</source>
      <translation>逐日检验结果</translation>
    </message>
    <message>
      <source>Area by area</source>
      <translation>各区域情况</translation>
    </message>
    <message>
      <source>Choice for the days ahead</source>
      <translation>今后几天的选择结果</translation>
    </message>
    <message>
      <source>SCHEDULE is for daily shifts. Set UNIT to shifts (2), or leave SCHEDULE empty.</source>
      <translation>SCHEDULE 仅适用于每日班次。请将 UNIT 设为 2，或将 SCHEDULE 留空。</translation>
    </message>
    <message>
      <source>On the days seen</source>
      <translation>在选择所用的日期</translation>
    </message>
    <message>
      <source>hindsight</source>
      <translation>事后结果</translation>
    </message>
    <message>
      <source>on the days of the trial</source>
      <translation>在检验的日期</translation>
    </message>
    <message>
      <source>on the days seen</source>
      <translation>在选择所用的日期</translation>
    </message>
    <message>
      <source>A random choice</source>
      <translation>随机选择</translation>
    </message>
    <message>
      <source>The busiest so far</source>
      <translation>此前最繁忙者</translation>
    </message>
    <message>
      <source>On unseen days</source>
      <translation>在其他日期</translation>
    </message>
    <message>
      <source>no trial</source>
      <translation>未经检验</translation>
    </message>
    <message>
      <source>of what the fleet covers</source>
      <translation>占车队可达覆盖</translation>
    </message>
    <message>
      <source>Each vehicle senses whenever it runs.</source>
      <translation>每辆车只要在运行就进行感知。</translation>
    </message>
    <message>
      <source>Each sensor rides any one vehicle of its group on each day.</source>
      <translation>每个传感器每天搭载在所属分组的任意一辆车上。</translation>
    </message>
    <message>
      <source>{time} next day</source>
      <translation>次日 {time}</translation>
    </message>
    <message>
      <source>Each shift lasts {length}, at the same time ({zone}) every day.</source>
      <translation>每个班次持续 {length}，每天的时间（{zone}）相同。</translation>
    </message>
    <message>
      <source>The other {count:,}</source>
      <translation>其余 {count:,} 项</translation>
    </message>
    <message>
      <source>“Adds” is the share of the fleet's coverage that a row adds to those before it, judged from the days seen, with recent days counting more.</source>
      <translation>“新增覆盖”是某一行在前面各行的基础上增加的覆盖占车队可达覆盖的比例，根据选择所用的日期估计，越近的日期权重越大。</translation>
    </message>
    <message>
      <source>Days running</source>
      <translation>运行天数</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>入选者</translation>
    </message>
    <message>
      <source>Random</source>
      <translation>随机</translation>
    </message>
    <message>
      <source>Busiest so far</source>
      <translation>此前最繁忙者</translation>
    </message>
    <message>
      <source>Shifts a day</source>
      <translation>每日班次数</translation>
    </message>
    <message>
      <source>In the trial, the first added about {first} each, and the last about {last}.</source>
      <translation>在检验中，排在最前的每个约新增 {first}，排在最后的每个约新增 {last}。</translation>
    </message>
    <message>
      <source>In hindsight, the first add about {first} each, and the last about {last}.</source>
      <translation>事后来看，排在最前的每个约新增 {first}，排在最后的每个约新增 {last}。</translation>
    </message>
    <message>
      <source>Every share includes the {share} that the stations give.</source>
      <translation>各比例均包含固定站点提供的 {share}。</translation>
    </message>
    <message>
      <source>Share of what the fleet covers (%)</source>
      <translation>占车队可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Added by each (%)</source>
      <translation>每个新增的覆盖（%）</translation>
    </message>
    <message>
      <source>The choice above was made on INPUT alone, and scored on TRIAL.</source>
      <translation>上述选择仅依据 INPUT 做出，并在 TRIAL 上评分。</translation>
    </message>
    <message>
      <source>A trial choice was made in the same way on the days before {date} alone, and scored on the rest. The choice above then used all the days, so it may differ.</source>
      <translation>检验时，仅依据 {date} 之前的日期以同样的方法做出选择，并在其余日期上评分。上述选择则用了全部日期，因此可能有所不同。</translation>
    </message>
    <message>
      <source>The random choice is the mean of {draws:,} draws from all who ran on these days.</source>
      <translation>随机选择的结果是从这些天运行过的所有参与者中抽样 {draws:,} 次的均值。</translation>
    </message>
    <message>
      <source>The random choice is the mean of {draws:,} draws from the timetable.</source>
      <translation>随机选择的结果是从时刻表中抽样 {draws:,} 次的均值。</translation>
    </message>
    <message>
      <source>The busiest are those who had travelled farthest before.</source>
      <translation>最繁忙者指此前行驶里程最长的参与者。</translation>
    </message>
    <message>
      <source>{date} (in part)</source>
      <translation>{date}（非全天）</translation>
    </message>
    <message>
      <source>Day ({zone})</source>
      <translation>日期（{zone}）</translation>
    </message>
    <message>
      <source>All days</source>
      <translation>全部日期</translation>
    </message>
    <message>
      <source>Left out of TRIAL – {counts}</source>
      <translation>TRIAL 中已排除 – {counts}</translation>
    </message>
    <message>
      <source>The map is of the days seen, with one random draw of the vehicles that the sensors ride.</source>
      <translation>地图显示的是选择所用的日期，搭载传感器的车辆取自一次随机抽样。</translation>
    </message>
    <message>
      <source>The map is of the days seen.</source>
      <translation>地图显示的是选择所用的日期。</translation>
    </message>
    <message>
      <source>Time ({zone})</source>
      <translation>时间（{zone}）</translation>
    </message>
    <message>
      <source>{start} to {end} ({zone})</source>
      <translation>{start} 至 {end}（{zone}）</translation>
    </message>
    <message>
      <source>Further warnings, at the end of this report: {count:,}.</source>
      <translation>另有 {count:,} 条警告，见本报告末尾。</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>{participants:,} participants, {instants:,} instants, {segments:,} segments</source>
      <translation>{participants:,} 个参与者，{instants:,} 个时刻，{segments:,} 个轨迹段</translation>
    </message>
    <message>
      <source>{count:,} cells of {width:,.0f} × {height:,.0f} m in {columns} columns and {rows} rows, over {extent}</source>
      <translation>{count:,} 个 {width:,.0f} × {height:,.0f} 米的单元格，共 {columns} 列 {rows} 行，范围为 {extent}</translation>
    </message>
    <message>
      <source>{count:,} pieces of street</source>
      <translation>{count:,} 个路段</translation>
    </message>
    <message>
      <source>{count:,} places</source>
      <translation>{count:,} 个地点</translation>
    </message>
    <message>
      <source>Rows read: {count:,}</source>
      <translation>读取的行数：{count:,}</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>已排除</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Nothing was left out.</source>
      <translation>没有排除任何内容。</translation>
    </message>
    <message>
      <source>The input, and what was left out</source>
      <translation>输入及被排除的内容</translation>
    </message>
    <message>
      <source>Table 1: Γ of each method</source>
      <translation>表 1：各方法的 Γ</translation>
    </message>
    <message>
      <source>Table 2: what each method spends</source>
      <translation>表 2：各方法的支出</translation>
    </message>
    <message>
      <source>In detail</source>
      <translation>详细结果</translation>
    </message>
    <message>
      <source>Online against offline B-SSA</source>
      <translation>在线与离线 B-SSA 的对比</translation>
    </message>
    <message>
      <source>Table 3: all results</source>
      <translation>表 3：全部结果</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>方法比较</translation>
    </message>
    <message>
      <source>E_cp, the mean share covered (%)</source>
      <translation>E_cp，平均覆盖比例（%）</translation>
    </message>
    <message>
      <source>R over time (%), at {value}</source>
      <translation>R 随时间的变化（%），{value} 时</translation>
    </message>
    <message>
      <source>Time to plan (s)</source>
      <translation>规划用时（秒）</translation>
    </message>
    <message>
      <source>Γ by δ, at {value}</source>
      <translation>Γ 随 δ 的变化，{value} 时</translation>
    </message>
    <message>
      <source>Online, first threshold × {factor:g}</source>
      <translation>在线，初始阈值 × {factor:g}</translation>
    </message>
    <message>
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <source>Hindsight</source>
      <translation>事后规划</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>连续段</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>用时（秒）</translation>
    </message>
    <message>
      <source>δ = {delta:g} is chosen. It was best both on the other parts and on the part left out in {wins} of {parts} trials.</source>
      <translation>选定 δ = {delta:g}。在 {parts} 次试验中，它有 {wins} 次在其余各份和留出的一份上都是最佳。</translation>
    </message>
    <message>
      <source>The winner is an end of the range. B-SSA and greedy-PSA choose the same segments whatever δ is, so the gain only rises or only falls with δ. This says where B-SSA looks best, not which δ suits your campaign.</source>
      <translation>胜出的是取值范围的端点。无论 δ 为何值，B-SSA 和 greedy-PSA 选出的轨迹段都不变，因此增益只会随 δ 单调变化。这只说明 B-SSA 在何处显得最好，并不说明哪个 δ 适合您的任务。</translation>
    </message>
    <message>
      <source>Parts that do not count, since greedy-PSA could buy nothing there: {count}</source>
      <translation>因 greedy-PSA 什么也买不起而不计入的份数：{count}</translation>
    </message>
    <message>
      <source>the other parts</source>
      <translation>其余各份</translation>
    </message>
    <message>
      <source>the part left out</source>
      <translation>留出的一份</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>份</translation>
    </message>
    <message>
      <source>Measured on</source>
      <translation>评估所用数据</translation>
    </message>
    <message>
      <source>Best on both</source>
      <translation>两边均最佳</translation>
    </message>
    <message>
      <source>Mean Γ on the parts left out</source>
      <translation>留出各份上的平均 Γ</translation>
    </message>
    <message>
      <source>Mean gain on the parts left out (%)</source>
      <translation>留出各份上的平均增益（%）</translation>
    </message>
    <message>
      <source>δ says how much uniformity counts beside coverage in the score Γ = E_cp + δ · E_ud. The time span was cut into parts, and each was left out in turn.</source>
      <translation>δ 表示在得分 Γ = E_cp + δ · E_ud 中，均匀度相对于覆盖率有多重要。时间范围被分成若干份，每份轮流留出。</translation>
    </message>
    <message>
      <source>Both methods planned in hindsight, knowing where everyone went.</source>
      <translation>两种方法都是事后规划，已知每个参与者去了哪里。</translation>
    </message>
    <message>
      <source>Gain in Γ of offline B-SSA over greedy-PSA</source>
      <translation>离线 B-SSA 相对于 greedy-PSA 的 Γ 增益</translation>
    </message>
    <message>
      <source>★ marks the best δ of each row.</source>
      <translation>★ 表示每行中最佳的 δ。</translation>
    </message>
    <message>
      <source>{count:g} km</source>
      <translation>{count:g} 公里</translation>
    </message>
    <message>
      <source>{count:g} m</source>
      <translation>{count:g} 米</translation>
    </message>
    <message>
      <source>Covered</source>
      <translation>已覆盖</translation>
    </message>
    <message>
      <source>Reachable but missed</source>
      <translation>可达但未覆盖</translation>
    </message>
    <message>
      <source>Out of the fleet's reach</source>
      <translation>车队不可达</translation>
    </message>
    <message>
      <source>{count:,} h</source>
      <translation>{count:,} 小时</translation>
    </message>
    <message>
      <source>{count:g} min</source>
      <translation>{count:g} 分钟</translation>
    </message>
    <message>
      <source>{count:g} s</source>
      <translation>{count:g} 秒</translation>
    </message>
    <message>
      <source>Covered at least once</source>
      <translation>至少覆盖一次</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>方案地图</translation>
    </message>
    <message>
      <source>Show the runs</source>
      <translation>显示连续段</translation>
    </message>
    <message>
      <source>Enlarge</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Covered by a station</source>
      <translation>由固定站点覆盖</translation>
    </message>
    <message>
      <source>Far places, counted but not drawn: {count:,}</source>
      <translation>已计入但未绘出的远处地点：{count:,}</translation>
    </message>
    <message>
      <source>Share of street length</source>
      <translation>占街道长度的比例</translation>
    </message>
    <message>
      <source>Share of the weight</source>
      <translation>占权重的比例</translation>
    </message>
    <message>
      <source>Share of the cells</source>
      <translation>占单元格的比例</translation>
    </message>
    <message>
      <source>Share of the places</source>
      <translation>占地点的比例</translation>
    </message>
    <message>
      <source>R, the share covered (%)</source>
      <translation>R，覆盖比例（%）</translation>
    </message>
    <message>
      <source>Participants sensing</source>
      <translation>正在感知的参与者</translation>
    </message>
    <message>
      <source>U, uniformity (bits)</source>
      <translation>U，均匀度（比特）</translation>
    </message>
    <message>
      <source>Threshold d (m)</source>
      <translation>阈值 d（米）</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>均值</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>目标</translation>
    </message>
    <message>
      <source>Share of what the whole fleet could cover (%)</source>
      <translation>占整个车队可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Spent so far</source>
      <translation>累计支出</translation>
    </message>
    <message>
      <source>Spending</source>
      <translation>支出</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>随时间的变化</translation>
    </message>
    <message>
      <source>Sensing plan</source>
      <translation>感知方案</translation>
    </message>
    <message>
      <source>Planned as the day went: each order was given for good, without knowing the rest of the day.</source>
      <translation>实时规划：每条指令下达时都不知道当天之后的情况，下达后也不再更改。</translation>
    </message>
    <message>
      <source>This plan was also tried on other traces.</source>
      <translation>此方案还在其他轨迹上做了检验。</translation>
    </message>
    <message>
      <source>Mean coverage</source>
      <translation>平均覆盖率</translation>
    </message>
    <message>
      <source>of what the fleet can reach</source>
      <translation>占车队可达覆盖</translation>
    </message>
    <message>
      <source>of all that is to be sensed</source>
      <translation>占全部感知对象</translation>
    </message>
    <message>
      <source>Worst window</source>
      <translation>最差时间窗</translation>
    </message>
    <message>
      <source>runs: {count:,}, typically {length}</source>
      <translation>连续段：{count:,} 个，通常持续 {length}</translation>
    </message>
    <message>
      <source>Participants</source>
      <translation>参与者</translation>
    </message>
    <message>
      <source>no plan can cost under {amount}</source>
      <translation>任何方案的成本都不低于 {amount}</translation>
    </message>
    <message>
      <source>budget: {amount}</source>
      <translation>预算：{amount}</translation>
    </message>
    <message>
      <source>whole fleet: {value}</source>
      <translation>整个车队：{value}</translation>
    </message>
    <message>
      <source>What is left out</source>
      <translation>未覆盖的部分</translation>
    </message>
    <message>
      <source>To see it by name, give zones, places or streets.</source>
      <translation>要按名称查看，请给出分区、地点或街道。</translation>
    </message>
    <message>
      <source>The chosen participants</source>
      <translation>选中的参与者</translation>
    </message>
    <message>
      <source>As many at random (mean of {count} draws)</source>
      <translation>同样数量的随机参与者（{count} 次抽样的均值）</translation>
    </message>
    <message>
      <source>As many of the busiest</source>
      <translation>同样数量的最繁忙参与者</translation>
    </message>
    <message>
      <source>The plan's shifts</source>
      <translation>方案的班次</translation>
    </message>
    <message>
      <source>The same shifts, given out at random (mean of {count} draws)</source>
      <translation>相同的班次，随机分配（{count} 次抽样的均值）</translation>
    </message>
    <message>
      <source>The same shifts, given to the busiest</source>
      <translation>相同的班次，分配给最繁忙者</translation>
    </message>
    <message>
      <source>The random draws have a Γ from {low} to {high}. The busiest are those who travel farthest in these very traces, which nobody could have known beforehand.</source>
      <translation>随机抽样的 Γ 为 {low} 至 {high}。最繁忙者指恰在这些轨迹中行驶里程最长的参与者，这是谁都无法事先知道的。</translation>
    </message>
    <message>
      <source>On the traces of {span}.</source>
      <translation>基于 {span} 的轨迹。</translation>
    </message>
    <message>
      <source>The trial</source>
      <translation>检验</translation>
    </message>
    <message>
      <source>km</source>
      <translation>公里</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>小时</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>金额</translation>
    </message>
    <message>
      <source>All {count:,}</source>
      <translation>全部 {count:,} 个</translation>
    </message>
    <message>
      <source>Who is chosen, and for how much</source>
      <translation>入选名单及报酬</translation>
    </message>
    <message>
      <source>{method} scores a Γ of {scores}. Add a method to compare it with.</source>
      <translation>{method} 的得分 Γ 为 {scores}。请再添加一种方法与之比较。</translation>
    </message>
    <message>
      <source>The best without hindsight, {method}, reaches {share} of the Γ of {best}.</source>
      <translation>不靠事后信息的方法中，{method} 最好，其 Γ 达到 {best} 的 {share}。</translation>
    </message>
    <message>
      <source>{method}: {share} of the Γ of {best}.</source>
      <translation>{method}：Γ 为 {best} 的 {share}。</translation>
    </message>
    <message>
      <source>In hindsight, knowing where everyone went: {methods}.</source>
      <translation>事后规划，已知每个参与者去了哪里：{methods}。</translation>
    </message>
    <message>
      <source>As the day went: {methods}.</source>
      <translation>实时规划：{methods}。</translation>
    </message>
    <message>
      <source>These are level, with the highest score Γ throughout: {methods}.</source>
      <translation>以下方法不相上下，得分 Γ 始终并列最高：{methods}。</translation>
    </message>
    <message>
      <source>{method} has the highest score Γ.</source>
      <translation>{method} 的得分 Γ 最高。</translation>
    </message>
    <message>
      <source>{method} has the highest score Γ at every value of “{setting}”.</source>
      <translation>在“{setting}”的每个取值下，{method} 的得分 Γ 都最高。</translation>
    </message>
    <message>
      <source>No method is best throughout. {method} has the highest score Γ at {wins} of {count} values of “{setting}”.</source>
      <translation>没有哪种方法始终最佳。在“{setting}”的 {count} 个取值中，{method} 有 {wins} 次得分 Γ 最高。</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} 至 {high}</translation>
    </message>
    <message>
      <source>Map of the shifts</source>
      <translation>班次地图</translation>
    </message>
    <message>
      <source>North is up. Each number is where that shift starts.</source>
      <translation>上方为北。各数字标出相应班次的起点。</translation>
    </message>
    <message>
      <source>North is up.</source>
      <translation>上方为北。</translation>
    </message>
    <message>
      <source>These shifts were picked after the fact: they say which recorded data to buy.</source>
      <translation>这些班次是事后选出的：它们表明应购买哪些已记录的数据。</translation>
    </message>
    <message>
      <source>Shifts</source>
      <translation>班次</translation>
    </message>
    <message>
      <source>Sensing time</source>
      <translation>感知时长</translation>
    </message>
    <message>
      <source>{count:,.1f} km</source>
      <translation>{count:,.1f} 公里</translation>
    </message>
    <message>
      <source>Participants: {count:,}. Shifts: {shifts:,}. Pay in all: {cost}.</source>
      <translation>参与者：{count:,} 个。班次：{shifts:,} 个。报酬合计：{cost}。</translation>
    </message>
    <message>
      <source>Sensing time a day</source>
      <translation>每日感知时长</translation>
    </message>
    <message>
      <source>Pay for a full day</source>
      <translation>全天报酬</translation>
    </message>
    <message>
      <source>The same hours every day. The map and the distances are those of past days: drive as usual.</source>
      <translation>每天的时段相同。地图和里程来自以往的日期：照常驾驶即可。</translation>
    </message>
    <message>
      <source>Usual km</source>
      <translation>通常里程（公里）</translation>
    </message>
    <message>
      <source>Participants: {count:,}. Shifts a day: {shifts:,}. Pay for a day on which all turn up, without fees: {cost}.</source>
      <translation>参与者：{count:,} 个。每日班次：{shifts:,} 个。全员出勤时一天的报酬（不含固定报酬）：{cost}。</translation>
    </message>
    <message>
      <source>Print this file for a page for each participant. The list below is not printed.</source>
      <translation>打印此文件，每个参与者各得一页。下面的名单不会打印。</translation>
    </message>
    <message>
      <source>Nobody is chosen.</source>
      <translation>无人入选。</translation>
    </message>
    <message>
      <source>Fee</source>
      <translation>固定报酬</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>日期</translation>
    </message>
    <message>
      <source>Hours of work</source>
      <translation>工作时段</translation>
    </message>
    <message>
      <source>{amount} an hour</source>
      <translation>每小时 {amount}</translation>
    </message>
    <message>
      <source>{amount} a km</source>
      <translation>每公里 {amount}</translation>
    </message>
    <message>
      <source>a fee of {amount}, once</source>
      <translation>一次性固定报酬 {amount}</translation>
    </message>
    <message>
      <source>Sensing schedule · all times in {zone}</source>
      <translation>感知排班表 · 所有时间均按 {zone}</translation>
    </message>
    <message>
      <source>(+{count} d)</source>
      <translation>（+{count} 天）</translation>
    </message>
    <message>
      <source>The score Γ and its parts</source>
      <translation>得分 Γ 及其组成</translation>
    </message>
    <message>
      <source>Places ever sensed</source>
      <translation>曾被感知的地点</translation>
    </message>
    <message>
      <source>Share of the fleet's cost</source>
      <translation>占车队总成本的比例</translation>
    </message>
    <message>
      <source>Bound on E_cp</source>
      <translation>E_cp 的上界</translation>
    </message>
    <message>
      <source>no plan can cover more</source>
      <translation>任何方案都无法覆盖更多</translation>
    </message>
    <message>
      <source>Gap to the bound</source>
      <translation>与上界的差距</translation>
    </message>
    <message>
      <source>on coverage</source>
      <translation>就覆盖率而言</translation>
    </message>
    <message>
      <source>Time is cut into windows of {step}. R is the share of the places (or of their weight) that is sensed in a window, and E_cp is its mean.</source>
      <translation>时间被切成每个 {step}的时间窗。R 是一个时间窗内被感知的地点（或其权重）所占的比例，E_cp 是其均值。</translation>
    </message>
    <message>
      <source>A place counts in full after {count:,} passes, and in part before.</source>
      <translation>地点被经过 {count:,} 次后完全计入，不足时部分计入。</translation>
    </message>
    <message>
      <source>Uniformity is defined only on a grid, so here E_ud is 0 and Γ is E_cp.</source>
      <translation>均匀度只在网格上有定义，因此这里 E_ud 为 0，Γ 等于 E_cp。</translation>
    </message>
    <message>
      <source>U is the entropy of how sensors and their neighbours are spread over the cells, and E_ud is its mean. The score is Γ = E_cp + δ · E_ud, here with δ = {delta:g}.</source>
      <translation>U 是传感器及其相邻传感器在各单元格上分布的熵，E_ud 是其均值。得分为 Γ = E_cp + δ · E_ud，此处 δ = {delta:g}。</translation>
    </message>
    <message>
      <source>U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only between plans on the same grid, and read the share of reachable coverage beside it.</source>
      <translation>U 奖励的是多样性而非均匀本身，因此增加传感器时 Γ 可能下降。请只在同一网格上的方案之间比较 Γ，并同时参看可达覆盖的比例。</translation>
    </message>
    <message>
      <source>{used:,} of {participants:,} participants cover {reach} of what the whole fleet could, for {cost}.</source>
      <translation>从 {participants:,} 个参与者中选用 {used:,} 个，即可达到整个车队可达覆盖的 {reach}，成本为 {cost}。</translation>
    </message>
    <message>
      <source>One participant of {participants:,} covers {reach} of what the whole fleet could, for {cost}.</source>
      <translation>从 {participants:,} 个参与者中选用 1 个，即可达到整个车队可达覆盖的 {reach}，成本为 {cost}。</translation>
    </message>
    <message>
      <source>Planned in hindsight, knowing where everyone went: expect less on another day.</source>
      <translation>这是事后规划，已知每个参与者去了哪里：换一天预计会更低。</translation>
    </message>
    <message>
      <source>Hindsight is the right tool for data bought afterwards from sensors that are always on. Otherwise use “Choose for the days ahead” or “Plan as the day goes”.</source>
      <translation>若传感器一直开着、数据是事后购买的，事后规划正合适。否则请使用“为今后几天做选择”或“当天实时规划”。</translation>
    </message>
    <message>
      <source>The worst window, {span}, gets {worst} of what the fleet could cover then; the mean is {mean}.</source>
      <translation>最差时间窗（{span}）达到车队当时可达覆盖的 {worst}；均值为 {mean}。</translation>
    </message>
    <message>
      <source>The feed has a hole: most of the fleet is missing for {total} ({spans}), so coverage and cost are too low.</source>
      <translation>数据有缺口：车队的大部分车辆共有 {total}没有数据（{spans}），因此覆盖率和成本偏低。</translation>
    </message>
    <message>
      <source>Of {km:,.1f} km of streets, {covered} is covered at least once, {missed} is reachable but missed, and {beyond} is out of the fleet's reach.</source>
      <translation>在 {km:,.1f} 公里的街道中，{covered} 至少覆盖一次，{missed} 可达但未覆盖，{beyond} 为车队不可达。</translation>
    </message>
    <message>
      <source>Of all that is to be sensed, {covered} is covered at least once, {missed} is reachable but missed, and {beyond} is out of the fleet's reach.</source>
      <translation>在全部感知对象中，{covered} 至少覆盖一次，{missed} 可达但未覆盖，{beyond} 为车队不可达。</translation>
    </message>
    <message>
      <source>No plan that meets this target on the same terms can cost less than {bound}, so at most {share} of the cost could be saved.</source>
      <translation>在相同条款下，达到此目标的任何方案成本都不低于 {bound}，因此至多还能节省 {share} 的成本。</translation>
    </message>
    <message>
      <source>No plan for this money and on the same terms can have an E_cp above {bound}, and this one is {gap} below that.</source>
      <translation>在相同金额和条款下，任何方案的 E_cp 都不会高于 {bound}，本方案比它低 {gap}。</translation>
    </message>
    <message>
      <source>The bound is on coverage only, not on the entropy term of Γ.</source>
      <translation>该上界只针对覆盖率，不针对 Γ 的熵项。</translation>
    </message>
    <message>
      <source>With δ above 0, some coverage is given up for uniformity on purpose.</source>
      <translation>δ 大于 0 时，会有意牺牲一些覆盖率以换取均匀度。</translation>
    </message>
    <message>
      <source>The bound itself may be loose, so the best plan may be nearer than the gap says.</source>
      <translation>这个界本身可能偏松，因此与最佳方案的实际差距可能更小。</translation>
    </message>
    <message>
      <source>runs of at least {length}</source>
      <translation>连续段不短于 {length}</translation>
    </message>
    <message>
      <source>a head count of at most {count:,}</source>
      <translation>参与者至多 {count:,} 个</translation>
    </message>
    <message>
      <source>each participant's own rates</source>
      <translation>各参与者各自的费率</translation>
    </message>
    <message>
      <source>the limits on their hours</source>
      <translation>各参与者的时长上限</translation>
    </message>
    <message>
      <source>the participants who are required</source>
      <translation>必选的参与者</translation>
    </message>
    <message>
      <source>The terms: {terms}.</source>
      <translation>条款：{terms}。</translation>
    </message>
    <message>
      <source>The target holds in every window. The bound on E_cp also admits plans that neglect some windows.</source>
      <translation>每个时间窗都达到了目标。E_cp 的上界则把忽略某些时间窗的方案也算在内。</translation>
    </message>
    <message>
      <source>Whoever is paid by distance alone senses for free while standing, and {share} of the coverage came at no cost. To pay for waiting too, set “Cost per hour”.</source>
      <translation>只按里程计酬的参与者在静止时免费感知，有 {share} 的覆盖未花任何成本。若也要为等候付费，请设置“每小时成本”。</translation>
    </message>
    <message>
      <source>Half of the runs last {length} or less. That suits a sensor that switches itself, but not a driver. For real shifts, set “Shortest run” in “Best plan for the budget” or “Plan as the day goes”.</source>
      <translation>一半的连续段不超过 {length}。这适合能自动开关的传感器，但不适合司机。要得到真正的班次，请在“预算内的最佳方案”或“当天实时规划”中设置“最短连续段”。</translation>
    </message>
    <message>
      <source>{names} and {count:,} more</source>
      <translation>{names}，以及另外 {count:,} 个</translation>
    </message>
    <message>
      <source>This plan costs {amount} more than the budget.</source>
      <translation>此方案超出预算 {amount}。</translation>
    </message>
    <message>
      <source>The plan is empty: the budget pays for nothing that this method would choose. Raise it.</source>
      <translation>方案为空：预算不足以支付此方法会选择的任何内容。请提高预算。</translation>
    </message>
    <message>
      <source>Layer or file</source>
      <translation>图层或文件</translation>
    </message>
    <message>
      <source>“{label}”</source>
      <translation>“{label}”</translation>
    </message>
    <message>
      <source>If vehicles change their routes from day to day, choose by route instead: set UNIT to groups, and give GROUP_FIELD. Otherwise choose on more days, or take whichever vehicles are easiest to get.</source>
      <translation>如果车辆每天跑的线路不同，请改为按线路选择：将 UNIT 设为分组，并给出 GROUP_FIELD。否则请依据更多天的数据来选择，或直接选用最容易找到的车辆。</translation>
    </message>
    <message>
      <source>Try a finer GROUP_FIELD, such as the route, or set UNIT to vehicles, or choose on more days. Otherwise take whichever vehicles are easiest to get.</source>
      <translation>请尝试更细的 GROUP_FIELD（如线路），或将 UNIT 设为车辆，或依据更多天的数据来选择。否则直接选用最容易找到的车辆即可。</translation>
    </message>
    <message>
      <source>Instead, give orders during the day with “Plan as the day goes”, or book vehicles, routes or long shifts from a week or more of traces with “Choose for the days ahead”.</source>
      <translation>建议改用“当天实时规划”在当天下达指令，或用“为今后几天做选择”，依据一周以上的轨迹预订车辆、线路或长班次。</translation>
    </message>
    <message>
      <source>Put the sensors, {count:,} in all, on {used:,} of the {groups:,} groups.</source>
      <translation>请把传感器装在 {groups:,} 个分组中的 {used:,} 个上，共 {count:,} 个传感器。</translation>
    </message>
    <message>
      <source>Book {used:,} of the {fleet:,} participants, for {count:,} of these shifts a day.</source>
      <translation>请预订 {fleet:,} 个参与者中的 {used:,} 个，每天共 {count:,} 个这样的班次。</translation>
    </message>
    <message>
      <source>Put sensors on {count:,} of the {fleet:,} vehicles.</source>
      <translation>请在 {fleet:,} 辆车中的 {count:,} 辆上安装传感器。</translation>
    </message>
    <message>
      <source>Without a trial, CrowdSense cannot tell what this choice will cover on other days.</source>
      <translation>未经检验，CrowdSense 无法判断此选择在其他日期能覆盖多少。</translation>
    </message>
    <message>
      <source>From a single day, CrowdSense cannot tell what this choice will cover on other days.</source>
      <translation>仅凭一天的数据，CrowdSense 无法判断此选择在其他日期能覆盖多少。</translation>
    </message>
    <message>
      <source>On the traces that it was chosen from, it covers {seen} of what the whole fleet does. That is hindsight, so expect less. To find out how much, give several days in INPUT, or later traces in TRIAL.</source>
      <translation>在选择所用的轨迹上，它达到整个车队可达覆盖的 {seen}。这是事后结果，实际预计会更低。想知道会低多少，请在 INPUT 中给出多天的数据，或在 TRIAL 中给出较晚的轨迹。</translation>
    </message>
    <message>
      <source>TRIAL has days that INPUT has too, so these figures are hindsight. Give only later days in it.</source>
      <translation>TRIAL 与 INPUT 有相同的日期，因此这些数值是事后结果。请只在其中给出较晚的日期。</translation>
    </message>
    <message>
      <source>On the days that it was chosen from, it covers {seen}; that is hindsight.</source>
      <translation>在选择所用的日期，它达到 {seen}；这是事后结果。</translation>
    </message>
    <message>
      <source>These are the days that the plan was made for, so CrowdSense cannot tell what it covers on others.</source>
      <translation>方案正是为这些日期制定的，因此 CrowdSense 无法判断它在其他日期能覆盖多少。</translation>
    </message>
    <message>
      <source>Here it covers {share} of what the whole fleet does, and that is hindsight. Give the traces of another day in INPUT.</source>
      <translation>在这里它达到整个车队可达覆盖的 {share}，这是事后结果。请在 INPUT 中给出另一天的轨迹。</translation>
    </message>
    <message>
      <source>The plan is of several days, and starts again every {days} days.</source>
      <translation>此方案跨越多天，每 {days} 天重复一次。</translation>
    </message>
    <message>
      <source>This verdict leaves out the days that the plan was made for; the other figures do not.</source>
      <translation>此结论不含方案原本针对的日期；其他数值则包含这些日期。</translation>
    </message>
    <message>
      <source>Expect about {share} of what the whole fleet covers. That is from one day of trial, so there is no range yet.</source>
      <translation>预计可达到整个车队可达覆盖的约 {share}。这只来自一天的检验，因此还给不出波动范围。</translation>
    </message>
    <message>
      <source>Expect about {share} of what the whole fleet covers: from {low} to {high} on the {days:,} days of the trial.</source>
      <translation>预计可达到整个车队可达覆盖的约 {share}：在 {days:,} 天的检验中为 {low} 至 {high}。</translation>
    </message>
    <message>
      <source>This takes the whole fleet, so there is nothing to compare it with.</source>
      <translation>这用上了整个车队，因此没有可比较的对象。</translation>
    </message>
    <message>
      <source>That beats a random choice, which gives {random}; the busiest give {busiest}.</source>
      <translation>这优于随机选择的 {random}；选最繁忙者则为 {busiest}。</translation>
    </message>
    <message>
      <source>That is no better than chance: a random choice gives {random}, and the busiest {busiest}.</source>
      <translation>这并不比随机选择好：随机选择为 {random}，选最繁忙者为 {busiest}。</translation>
    </message>
    <message>
      <source>Only {share} of what was booked turned up, and whoever is absent is not replaced.</source>
      <translation>所预订的只有 {share} 实际出勤，缺勤者无人替补。</translation>
    </message>
    <message>
      <source>Simply taking the busiest did better here. More days would make the choice surer.</source>
      <translation>在这里，直接选最繁忙者效果更好。用更多天的数据可使选择更可靠。</translation>
    </message>
    <message>
      <source>By the timetable, this choice covers {seen} of what the whole fleet does; without recorded positions, CrowdSense cannot tell what it will really cover.</source>
      <translation>按时刻表，此选择达到整个车队可达覆盖的 {seen}；没有实际记录的位置，CrowdSense 无法判断它真正能覆盖多少。</translation>
    </message>
    <message>
      <source>Its blocks or trips differ between days: of those chosen on the earlier days, only {share} run on the later. Choose for each kind of day by itself, or choose by route.</source>
      <translation>其车次链或车次因日期而异：依据较早日期选出的，只有 {share} 在较晚的日期运行。请为每类日期分别选择，或按线路选择。</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Give recorded positions in TRIAL to measure how much.</source>
      <translation>车辆的实际表现达不到时刻表的水平。在 TRIAL 中给出实际记录的位置，即可测出相差多少。</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Counting each place once a window, it promised {promised:,.0f} a day, and in TRIAL the choice covered {delivered:,.0f}: {share:.0%} of that.</source>
      <translation>车辆的实际表现达不到时刻表的水平。每个地点在每个时间窗计一次，按时刻表每天应覆盖 {promised:,.0f} 次，而此选择在 TRIAL 中覆盖了 {delivered:,.0f} 次，为前者的 {share:.0%}。</translation>
    </message>
    <message>
      <source>The invented town cannot be written to {path} ({reason}). Choose a folder that you may write in.</source>
      <translation>无法将虚构小镇写入 {path}（{reason}）。请选择您有写权限的文件夹。</translation>
    </message>
    <message>
      <source>To try a plan on other days, MATCH is 1 for its participants or 2 for its shifts.</source>
      <translation>要在其他日期检验方案，MATCH 应为 1（检验其参与者）或 2（检验其班次）。</translation>
    </message>
    <message>
      <source>Rows of a batch in which none was usable</source>
      <translation>所在批次全部不可用的行</translation>
    </message>
    <message>
      <source>Orders need a time, such as 2020-12-03 06:00 or Unix seconds.</source>
      <translation>下达指令需要给出时间，如 2020-12-03 06:00 或 Unix 秒。</translation>
    </message>
    <message>
      <source>The state cannot be saved to {path}: {reason}. Choose a folder that may be written.</source>
      <translation>无法将状态保存到 {path}：{reason}。请选择可写入的文件夹。</translation>
    </message>
    <message>
      <source>Ordered segments too dear for the money that was left: {count:,}</source>
      <translation>已下达指令、但剩余预算付不起的轨迹段：{count:,}</translation>
    </message>
    <message>
      <source>An unreadable position: “{value}”</source>
      <translation>无法读取的位置：“{value}”</translation>
    </message>
    <message>
      <source>Rows with no participant id</source>
      <translation>没有参与者编号的行</translation>
    </message>
    <message>
      <source>Fields: {fields}</source>
      <translation>字段：{fields}</translation>
    </message>
    <message>
      <source>Both “{taken}” and “{other}” could name the participant, and “{taken}” was taken. If that is wrong, set TRAJ_ID_FIELD.</source>
      <translation>“{taken}”和“{other}”都可能是参与者字段，已采用“{taken}”。如有误，请设置 TRAJ_ID_FIELD。</translation>
    </message>
    <message>
      <source>X_FIELD and Y_FIELD are the same field. Choose one for each coordinate.</source>
      <translation>X_FIELD 和 Y_FIELD 是同一个字段。请为每个坐标各选一个。</translation>
    </message>
    <message>
      <source>By their names, X_FIELD and Y_FIELD are swapped. X_FIELD is the longitude.</source>
      <translation>从名称看，X_FIELD 和 Y_FIELD 颠倒了。X_FIELD 应为经度。</translation>
    </message>
    <message>
      <source>Several pairs of columns could be the position, and “{x}” and “{y}” were taken. If that is wrong, set X_FIELD and Y_FIELD.</source>
      <translation>有多对列可能是位置，已采用“{x}”和“{y}”。如有误，请设置 X_FIELD 和 Y_FIELD。</translation>
    </message>
    <message>
      <source>“{name}” holds both coordinates, and was read with the latitude first. If that is wrong, give it as X_FIELD alone.</source>
      <translation>“{name}”同时含有两个坐标，已按纬度在前读取。如有误，请只将它设为 X_FIELD。</translation>
    </message>
    <message>
      <source>“{name}” holds both coordinates, and was read with the longitude first. If that is wrong, give it as Y_FIELD alone.</source>
      <translation>“{name}”同时含有两个坐标，已按经度在前读取。如有误，请只将它设为 Y_FIELD。</translation>
    </message>
    <message>
      <source>No points and no coordinate columns were found. Use a point layer, or set X_FIELD and Y_FIELD to two of: {names}.</source>
      <translation>未找到点或坐标列。请使用点图层，或将 X_FIELD 和 Y_FIELD 设为以下之二：{names}。</translation>
    </message>
    <message>
      <source>With no header, “{x}” was taken for the longitude and “{y}” for the latitude. If that is wrong, set X_FIELD and Y_FIELD.</source>
      <translation>由于没有表头，已将“{x}”视为经度、“{y}”视为纬度。如有误，请设置 X_FIELD 和 Y_FIELD。</translation>
    </message>
    <message>
      <source>No time field was found. Set TIME_FIELD to one of: {names}.</source>
      <translation>未找到时间字段。请将 TIME_FIELD 设为以下之一：{names}。</translation>
    </message>
    <message>
      <source>Input CRS: {crs}</source>
      <translation>输入坐标参照系：{crs}</translation>
    </message>
    <message>
      <source>The input has a CRS of its own, so INPUT_CRS is not used.</source>
      <translation>输入自带坐标参照系，因此不使用 INPUT_CRS。</translation>
    </message>
    <message>
      <source>Give the layer its true CRS in its properties.</source>
      <translation>请在图层属性中指定其真实的坐标参照系。</translation>
    </message>
    <message>
      <source>Give their CRS in INPUT_CRS.</source>
      <translation>请在 INPUT_CRS 中给出其坐标参照系。</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) look like degrees, but their CRS is projected. {remedy}</source>
      <translation>({x:.10g}, {y:.10g}) 这样的坐标像是度，但其坐标参照系是投影的。{remedy}</translation>
    </message>
    <message>
      <source>Latitude and longitude look swapped: a typical fix has x = {x:g} and y = {y:g}. Set X_FIELD to the longitude and Y_FIELD to the latitude, or run “Swap X and Y coordinates” on the layer.</source>
      <translation>经度和纬度似乎颠倒了：典型定位点的 x = {x:g}，y = {y:g}。请将 X_FIELD 设为经度、Y_FIELD 设为纬度，或对图层运行“交换X和Y的坐标”。</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) are not degrees. {remedy}</source>
      <translation>({x:.10g}, {y:.10g}) 这样的坐标不是度。{remedy}</translation>
    </message>
    <message>
      <source>Not read, since one sheet, layer or file was asked for: {names}</source>
      <translation>因已指定其他项而未读取：{names}</translation>
    </message>
    <message>
      <source>Both “{taken}” and “{other}” could be the time of the fix, and “{taken}” was taken. If that is wrong, set TIME_FIELD.</source>
      <translation>“{taken}”和“{other}”都可能是定位点的时间，已采用“{taken}”。如有误，请设置 TIME_FIELD。</translation>
    </message>
    <message>
      <source>Judging by “{other}”, the times in “{taken}” are local ones. Set TIME_ZONE to their zone.</source>
      <translation>从“{other}”来看，“{taken}”中的时间是当地时间。请将 TIME_ZONE 设为其时区。</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Set {parameter} to one of: {names}.</source>
      <translation>没有名为“{name}”的字段。请将 {parameter} 设为以下之一：{names}。</translation>
    </message>
    <message>
      <source>{path} has no sheet, layer or file “{name}”. Choose from: {names}.</source>
      <translation>{path} 中没有名为“{name}”的工作表、图层或文件。可选：{names}。</translation>
    </message>
    <message>
      <source>It is empty, is a timetable, or lies too deep in archives. Give it by itself.</source>
      <translation>它是空的、是时刻表，或在压缩包中嵌套过深。请单独给出它。</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or 2020-12-03T06:00+01:00.</source>
      <translation>{name} 不能为“{value}”，它不能确定唯一的时刻。请写成 2020-12-03 06:00 或 2020-12-03T06:00+08:00 这样的形式。</translation>
    </message>
    <message>
      <source>Files whose paths differ only by the day belong to one participant.</source>
      <translation>路径仅日期不同的文件属于同一参与者。</translation>
    </message>
    <message>
      <source>No participant field was found, so each file or layer is one participant.</source>
      <translation>未找到参与者字段，因此每个文件或图层各算一个参与者。</translation>
    </message>
    <message>
      <source>No participant field was found, so all the fixes of a layer or file belong to one participant. If they do not, set TRAJ_ID_FIELD.</source>
      <translation>未找到参与者字段，因此一个图层或文件中的全部定位点都属于同一个参与者。如非如此，请设置 TRAJ_ID_FIELD。</translation>
    </message>
    <message>
      <source>“{field}” does not tell the participants of different files apart, so the files' names do. To use it all the same, give it in TRAJ_ID_FIELD.</source>
      <translation>“{field}”无法区分不同文件的参与者，因此改用文件名区分。若仍要使用该字段，请在 TRAJ_ID_FIELD 中给出。</translation>
    </message>
    <message>
      <source>No file in {path} holds traces that can be recognised.</source>
      <translation>{path} 中没有文件含有可识别的轨迹。</translation>
    </message>
    <message>
      <source>Files or layers read: {count:,}</source>
      <translation>读取的文件或图层数：{count:,}</translation>
    </message>
    <message>
      <source>Files that hold no traces</source>
      <translation>不含轨迹的文件</translation>
    </message>
    <message>
      <source>Passed over: {names}</source>
      <translation>已跳过：{names}</translation>
    </message>
    <message>
      <source>The times were read as lying in {year}. If they are something else, set TIME_FORMAT, TIME_FIELD or DATE_FIELD.</source>
      <translation>时间被读作 {year} 年。如有其他含义，请设置 TIME_FORMAT、TIME_FIELD 或 DATE_FIELD。</translation>
    </message>
    <message>
      <source>Some ids have letters that could not be read, so two may pass for one. Set the layer's encoding.</source>
      <translation>有些编号含有无法读取的字符，不同的编号可能被当成同一个。请设置图层的编码。</translation>
    </message>
    <message>
      <source>{path} is not an ordinary file. Save the traces in one.</source>
      <translation>{path} 不是普通文件。请将轨迹保存到普通文件中。</translation>
    </message>
    <message>
      <source>{path} is an archive within an archive, and too deep or too large. Unpack it.</source>
      <translation>{path} 是压缩包中的压缩包，且嵌套过深或过大。请先解压。</translation>
    </message>
    <message>
      <source>{path} holds more than {limit:,} files. Unpack it first.</source>
      <translation>{path} 中的文件超过 {limit:,} 个。请先解压。</translation>
    </message>
    <message>
      <source>{path} has a password, or is packed in a rare way. Unpack it first.</source>
      <translation>{path} 设有密码，或压缩方式少见。请先解压。</translation>
    </message>
    <message>
      <source>{path} is damaged or cut short. Download or copy it again.</source>
      <translation>{path} 已损坏或不完整。请重新下载或复制。</translation>
    </message>
    <message>
      <source>{path} unpacks to more than {ratio} times its size, which is the limit. If you trust it, unpack it first.</source>
      <translation>{path} 解压后的大小超过了原大小 {ratio} 倍的上限。若您信任该文件，请先解压。</translation>
    </message>
    <message>
      <source>participant, time, x, y and group must be flat and equally long, and x and y numbers.</source>
      <translation>participant、time、x、y 和 group 必须是一维且等长的，x 和 y 必须是数值。</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or the word tab or space.</source>
      <translation>DELIMITER 必须是单个字符，或单词 tab 或 space。</translation>
    </message>
    <message>
      <source>The input has more than {limit:,} columns. Save only those with the fixes.</source>
      <translation>输入超过了 {limit:,} 列。请只保存含定位点的列。</translation>
    </message>
    <message>
      <source>{path} has no rows with a time and a position, and is in no other format that is read. Convert it to CSV or GPX.</source>
      <translation>{path} 中没有同时含时间和位置的行，也不属于其他可读取的格式。请将其转换为 CSV 或 GPX。</translation>
    </message>
    <message>
      <source>Malformed lines</source>
      <translation>格式错误的行</translation>
    </message>
    <message>
      <source>Recognise from the content</source>
      <translation>根据内容识别</translation>
    </message>
    <message>
      <source>Delimited text</source>
      <translation>分隔文本</translation>
    </message>
    <message>
      <source>CRAWDAD Rome</source>
      <translation>CRAWDAD 罗马</translation>
    </message>
    <message>
      <source>Cabspotting</source>
      <translation>Cabspotting</translation>
    </message>
    <message>
      <source>T-Drive (id, time, lon, lat)</source>
      <translation>T-Drive（编号、时间、经度、纬度）</translation>
    </message>
    <message>
      <source>GeoLife PLT</source>
      <translation>GeoLife PLT</translation>
    </message>
    <message>
      <source>GPX</source>
      <translation>GPX</translation>
    </message>
    <message>
      <source>KML</source>
      <translation>KML</translation>
    </message>
    <message>
      <source>TCX</source>
      <translation>TCX</translation>
    </message>
    <message>
      <source>NMEA</source>
      <translation>NMEA</translation>
    </message>
    <message>
      <source>GeoJSON or other JSON</source>
      <translation>GeoJSON 或其他 JSON</translation>
    </message>
    <message>
      <source>Google location history</source>
      <translation>Google 位置记录</translation>
    </message>
    <message>
      <source>{path} is XML of a kind that is not read (&lt;{root}&gt;). Convert it to GPX, KML, TCX or CSV.</source>
      <translation>{path} 是不支持的 XML 类型（&lt;{root}&gt;）。请将其转换为 GPX、KML、TCX 或 CSV。</translation>
    </message>
    <message>
      <source>{path} is a {format} file, which is not read. Unpack it, or convert it to GPX or CSV.</source>
      <translation>{path} 是 {format} 文件，不支持读取。请解压，或将其转换为 GPX 或 CSV。</translation>
    </message>
    <message>
      <source>{path} could not be opened as a workbook or as a GIS file. Those are read only inside QGIS, and only if they are whole. Save it as CSV.</source>
      <translation>无法将 {path} 作为工作簿或 GIS 文件打开。这类文件只能在 QGIS 内读取，且必须完整。请将其另存为 CSV。</translation>
    </message>
    <message>
      <source>GPX waypoints and route points</source>
      <translation>GPX 航点和路线点</translation>
    </message>
    <message>
      <source>{path} is not valid {format} ({reason}). Export it again.</source>
      <translation>{path} 不是有效的 {format}（{reason}）。请重新导出。</translation>
    </message>
    <message>
      <source>nested more than {limit} deep</source>
      <translation>嵌套超过 {limit} 层</translation>
    </message>
    <message>
      <source>a text of over {limit:,} characters</source>
      <translation>有文本超过 {limit:,} 个字符</translation>
    </message>
    <message>
      <source>at character {place:,}</source>
      <translation>在第 {place:,} 个字符处</translation>
    </message>
    <message>
      <source>a list of over {limit:,} characters</source>
      <translation>有列表超过 {limit:,} 个字符</translation>
    </message>
    <message>
      <source>KML points beside tracks</source>
      <translation>轨迹之外的 KML 点</translation>
    </message>
    <message>
      <source>{path} has lines, but no time for each of their points. Export it with tracks, or as GPX.</source>
      <translation>{path} 中有线，但线上各点没有时间。请导出为带轨迹（track）的文件，或导出为 GPX。</translation>
    </message>
    <message>
      <source>KML lines with no times</source>
      <translation>没有时间的 KML 线</translation>
    </message>
    <message>
      <source>The input has lines, but no time for each vertex. Give points, or lines with Unix time as their M values or with a list of times.</source>
      <translation>输入中有线，但各顶点没有时间。请给出点，或给出以 Unix 时间为 M 值或带有时间列表的线。</translation>
    </message>
    <message>
      <source>The vertices of each line were taken to be {step} s apart.</source>
      <translation>每条线的相邻顶点已按间隔 {step} 秒处理。</translation>
    </message>
    <message>
      <source>Rows with no line, or not one time for each vertex</source>
      <translation>没有线，或时间与顶点不一一对应的行</translation>
    </message>
    <message>
      <source>NMEA sentences with no fix</source>
      <translation>没有定位的 NMEA 语句</translation>
    </message>
    <message>
      <source>ENCODING “{name}” is not known. Give a name such as utf-8, cp1251 or gb18030.</source>
      <translation>无法识别 ENCODING“{name}”。请给出 utf-8、cp1251 或 gb18030 之类的名称。</translation>
    </message>
    <message>
      <source>{path} is not valid {name} text. Save it as UTF-8, or import it with the right ENCODING.</source>
      <translation>{path} 不是有效的 {name} 文本。请另存为 UTF-8，或用正确的 ENCODING 导入。</translation>
    </message>
    <message>
      <source>{path} is not a text file, nor in another format that is read. Convert it to GPX or CSV.</source>
      <translation>{path} 不是文本文件，也不属于其他可读取的格式。请将其转换为 GPX 或 CSV。</translation>
    </message>
    <message>
      <source>The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import the file with its ENCODING.</source>
      <translation>文本不是 UTF-8，已按 Windows-1252 读取。若编号显示有误，请指定 ENCODING 后导入该文件。</translation>
    </message>
    <message>
      <source>it declares entities or attributes</source>
      <translation>其中声明了实体或属性</translation>
    </message>
    <message>
      <source>Unix nanoseconds</source>
      <translation>Unix 纳秒</translation>
    </message>
    <message>
      <source>Unix microseconds</source>
      <translation>Unix 微秒</translation>
    </message>
    <message>
      <source>Unix milliseconds</source>
      <translation>Unix 毫秒</translation>
    </message>
    <message>
      <source>Unix seconds</source>
      <translation>Unix 秒</translation>
    </message>
    <message>
      <source>A spreadsheet has rounded its numbers, as in “{value}”. Save the column again with all its digits, or choose another TIME_FIELD.</source>
      <translation>电子表格对其中的数字做了舍入，如“{value}”。请保留全部位数重新保存该列，或另选 TIME_FIELD。</translation>
    </message>
    <message>
      <source>spreadsheet day numbers</source>
      <translation>电子表格的日期序列号</translation>
    </message>
    <message>
      <source>day first</source>
      <translation>日在前</translation>
    </message>
    <message>
      <source>month first</source>
      <translation>月在前</translation>
    </message>
    <message>
      <source>text</source>
      <translation>文本</translation>
    </message>
    <message>
      <source>Some dates have the day first and others, such as “{value}”, the other way round. Mend them, or set TIME_FORMAT to read one kind and leave out the other.</source>
      <translation>有些日期日在前，另一些（如“{value}”）则相反。请修正它们，或设置 TIME_FORMAT 以读取其中一种并排除另一种。</translation>
    </message>
    <message>
      <source>It holds dates with no time of day, such as “{value}”. Give the time of day in TIME_FIELD and the date in DATE_FIELD.</source>
      <translation>其中只有日期而没有时刻，如“{value}”。请在 TIME_FIELD 中给出时刻，在 DATE_FIELD 中给出日期。</translation>
    </message>
    <message>
      <source>The last two digits of each date were read as its year. If that is wrong, set TIME_FORMAT.</source>
      <translation>每个日期的最后两位数字已被读作年份。如有误，请设置 TIME_FORMAT。</translation>
    </message>
    <message>
      <source>In dates such as “{value}”, nothing shows which is the day and which the month. Set TIME_FORMAT to {day_first} or to {month_first}.</source>
      <translation>在“{value}”这样的日期中，无法分辨哪个是日、哪个是月。请将 TIME_FORMAT 设为 {day_first} 或 {month_first}。</translation>
    </message>
    <message>
      <source>In dates such as “{value}”, nothing shows which digits are the year. Set TIME_FORMAT to {first} or to {second}.</source>
      <translation>在“{value}”这样的日期中，无法分辨哪几位是年份。请将 TIME_FORMAT 设为 {first} 或 {second}。</translation>
    </message>
    <message>
      <source>TIME_FORMAT “{pattern}” is not a pattern for a whole date. Write it like %d/%m/%Y %H:%M:%S.</source>
      <translation>TIME_FORMAT“{pattern}”不是完整日期的模式。请写成 %d/%m/%Y %H:%M:%S 这样的形式。</translation>
    </message>
    <message>
      <source>It holds times of day, such as “{value}”. Set DATE_FIELD to the field with the dates, or to a date such as 2024-03-20.</source>
      <translation>其中只有一天中的时刻，如“{value}”。请将 DATE_FIELD 设为含日期的字段，或 2024-03-20 这样的日期。</translation>
    </message>
    <message>
      <source>Rows with an unreadable time</source>
      <translation>时间无法读取的行</translation>
    </message>
    <message>
      <source>Rows with a time that a change of the clocks skips or repeats</source>
      <translation>时间因夏令时切换而被跳过或重复的行</translation>
    </message>
    <message>
      <source>{count:,} of its values cannot be read as a time, such as “{value}”. Describe them in TIME_FORMAT, or choose another TIME_FIELD.</source>
      <translation>其中有 {count:,} 个值无法读作时间，如“{value}”。请在 TIME_FORMAT 中描述其格式，或另选 TIME_FIELD。</translation>
    </message>
    <message>
      <source>in the zone {zone} where they name none</source>
      <translation>未注明时区的按 {zone}</translation>
    </message>
    <message>
      <source>Times read as: {facts}</source>
      <translation>时间的读取方式：{facts}</translation>
    </message>
    <message>
      <source>The times carry their own zone, so TIME_ZONE does not change them.</source>
      <translation>时间自带时区，因此 TIME_ZONE 不会改变它们。</translation>
    </message>
    <message>
      <source>An unreadable time: “{value}”</source>
      <translation>无法读取的时间：“{value}”</translation>
    </message>
    <message>
      <source>The times in “{column}” cannot be used. {problem}</source>
      <translation>无法使用“{column}”中的时间。{problem}</translation>
    </message>
    <message>
      <source>A participant is a block</source>
      <translation>每个参与者是一条车次链</translation>
    </message>
    <message>
      <source>A participant is a trip</source>
      <translation>每个参与者是一个车次</translation>
    </message>
    <message>
      <source>Some blocks have trips that run at the same time. Vehicles added for those, and numbered in brackets: {count:,}</source>
      <translation>有些车次链含有同时运行的车次。为此增加的车辆（以括号内的序号区分）：{count:,}</translation>
    </message>
    <message>
      <source>Dead runs and long breaks between trips, during which nothing is sensed: {count:,}</source>
      <translation>车次之间不进行感知的空驶和长时间停歇：{count:,}</translation>
    </message>
    <message>
      <source>These traces come from a timetable, which promises more than the vehicles deliver: trips are dropped, late or diverted. Only a trial on recorded positions, in “Choose for the days ahead”, tells how much more.</source>
      <translation>这些轨迹来自时刻表，而车辆的实际表现达不到时刻表的水平：车次会取消、晚点或绕行。只有在“为今后几天做选择”中用实际记录的位置检验，才能知道相差多少。</translation>
    </message>
    <message>
      <source>There are {count:,} feeds here, such as {one} and {other}. Import one at a time, from its folder.</source>
      <translation>这里有 {count:,} 个数据包，如 {one} 和 {other}。请从各自的文件夹逐个导入。</translation>
    </message>
    <message>
      <source>The feed has no {file}, without which no trip can be traced. Give the agency's whole GTFS schedule, as a zip or a folder.</source>
      <translation>数据包中没有 {file}，缺少它就无法生成任何车次的轨迹。请以 zip 或文件夹的形式给出运营方完整的 GTFS 时刻表。</translation>
    </message>
    <message>
      <source>More than {limit:,} rows of {file} are needed, which is the limit. Import fewer DAYS or ROUTE_TYPES, or the feed of a smaller region.</source>
      <translation>需要读取的 {file} 行数超过了 {limit:,} 的上限。请减少导入的 DAYS 或 ROUTE_TYPES，或改用较小地区的数据包。</translation>
    </message>
    <message>
      <source>{file} has no column {column}, which GTFS requires. Add it, or download the feed again.</source>
      <translation>{file} 缺少 GTFS 要求的 {column} 列。请添加该列，或重新下载数据包。</translation>
    </message>
    <message>
      <source>{file} has a line of over a million characters, so it is not a table. Download the feed again.</source>
      <translation>{file} 中有一行超过一百万个字符，因此它不是表格。请重新下载数据包。</translation>
    </message>
    <message>
      <source>Trips with fewer than two timed stops</source>
      <translation>标有时间的停靠站不足两个的车次</translation>
    </message>
    <message>
      <source>Stops before a trip's first time or after its last</source>
      <translation>位于车次第一个时间之前或最后一个时间之后的停靠站</translation>
    </message>
    <message>
      <source>Trips that end no later than they start</source>
      <translation>结束时间不晚于开始时间的车次</translation>
    </message>
    <message>
      <source>The feed has too many stops on too detailed shapes. Import fewer ROUTE_TYPES, or remove shapes.txt.</source>
      <translation>数据包的停靠站过多，且线形过于精细。请减少导入的 ROUTE_TYPES，或删除 shapes.txt。</translation>
    </message>
    <message>
      <source>Trips with no shape that fits their stops: {count:,} of {total:,}. They go straight from stop to stop, and so may cut across buildings or water.</source>
      <translation>没有线形与其停靠站相符的车次：{total:,} 个中的 {count:,} 个。它们在各站之间走直线，因此可能穿过街区或水域。</translation>
    </message>
    <message>
      <source>Trips that go faster than {speed:g} km/h: {count:,}. If that is right, raise MAX_SPEED when planning.</source>
      <translation>速度超过 {speed:g} km/h 的车次：{count:,}。若确实如此，请在规划时增大 MAX_SPEED。</translation>
    </message>
    <message>
      <source>Trips whose times start again from 00:00, and were counted on past 24:00: {count:,}</source>
      <translation>时间从 00:00 重新计起、已改为接着 24:00 往后计的车次：{count:,}</translation>
    </message>
    <message>
      <source>Stop times that are shared by two stops or cannot be kept, and were spread by distance: {count:,}</source>
      <translation>因两站相同或无法实现而按距离重新分配的停靠时间：{count:,}</translation>
    </message>
    <message>
      <source>Service day</source>
      <translation>运营日</translation>
    </message>
    <message>
      <source>Such as 2021-03-03. Its trips keep their times past midnight. If left empty, the feed's busiest weekday.</source>
      <translation>如 2021-03-03。当天车次在午夜之后的时间也会保留。留空则为数据包中最繁忙的工作日。</translation>
    </message>
    <message>
      <source>Number of days</source>
      <translation>天数</translation>
    </message>
    <message>
      <source>How many service days to import, from the first on. 7 takes in the weekend's timetable too.</source>
      <translation>从第一天起导入多少个运营日。设为 7 可将周末的时刻表也包括在内。</translation>
    </message>
    <message>
      <source>Kinds of route</source>
      <translation>线路类型</translation>
    </message>
    <message>
      <source>GTFS route types by number or name, such as “bus, tram” or “3, 0”. If left empty, all.</source>
      <translation>GTFS 线路类型的编号或名称，如“bus, tram”或“3, 0”。留空则为全部。</translation>
    </message>
    <message>
      <source>A participant is</source>
      <translation>参与者的单位</translation>
    </message>
    <message>
      <source>A block is one vehicle's work for a day. Where a feed has none, chaining joins the trips of each route into likely vehicles.</source>
      <translation>车次链（block）是一辆车一天的运营任务。数据包中没有车次链时，串联会把每条线路的车次连成推定的车辆。</translation>
    </message>
    <message>
      <source>A block, else a trip</source>
      <translation>车次链，若无则为车次</translation>
    </message>
    <message>
      <source>A trip</source>
      <translation>车次</translation>
    </message>
    <message>
      <source>A block, else a chain of trips</source>
      <translation>车次链，若无则串联车次</translation>
    </message>
    <message>
      <source>Time zone, if the feed names none</source>
      <translation>时区（数据包未注明时）</translation>
    </message>
    <message>
      <source>An IANA zone, such as Europe/Rome. It is used only if agency.txt has none that is known.</source>
      <translation>IANA 时区，如 Asia/Shanghai。仅在 agency.txt 中没有可识别的时区时使用。</translation>
    </message>
    <message>
      <source>DATE cannot be “{value}”. Write it like 2021-03-03, or leave it empty.</source>
      <translation>DATE 不能为“{value}”。请写成 2021-03-03 这样的形式，或将其留空。</translation>
    </message>
    <message>
      <source>ROUTE_TYPES cannot be “{value}”. Give GTFS route types as numbers, or choose from {known}.</source>
      <translation>ROUTE_TYPES 不能为“{value}”。请以数字给出 GTFS 线路类型，或从 {known} 中选择。</translation>
    </message>
    <message>
      <source>The agencies name different time zones. All times are read in {zone}.</source>
      <translation>各运营方注明的时区不同。所有时间均按 {zone} 读取。</translation>
    </message>
    <message>
      <source>agency.txt names no time zone that is known (“{name}”). Give one in TIME_ZONE, such as Europe/Rome.</source>
      <translation>agency.txt 中没有可识别的时区（“{name}”）。请在 TIME_ZONE 中给出一个，如 Asia/Shanghai。</translation>
    </message>
    <message>
      <source>Time zone of the timetable: {zone}</source>
      <translation>时刻表的时区：{zone}</translation>
    </message>
    <message>
      <source>These days have {count:,} trips, and the limit is {limit:,}. Import fewer DAYS or ROUTE_TYPES.</source>
      <translation>这些天共有 {count:,} 个车次，而上限为 {limit:,}。请减少导入的 DAYS 或 ROUTE_TYPES。</translation>
    </message>
    <message>
      <source>These trips give about {count:,.0f} fixes, and the limit is {limit:,}. Import fewer DAYS or ROUTE_TYPES.</source>
      <translation>这些车次会产生约 {count:,.0f} 个定位点，而上限为 {limit:,}。请减少导入的 DAYS 或 ROUTE_TYPES。</translation>
    </message>
    <message>
      <source>No trip of {day} can be traced ({reasons}). Check stop_times.txt and stops.txt, or try another DATE.</source>
      <translation>{day} 的车次都无法生成轨迹（{reasons}）。请检查 stop_times.txt 和 stops.txt，或换一个 DATE。</translation>
    </message>
    <message>
      <source>Service day: {day}</source>
      <translation>运营日：{day}</translation>
    </message>
    <message>
      <source>Service days: {first} to {last}</source>
      <translation>运营日：{first} 至 {last}</translation>
    </message>
    <message>
      <source>Trips: {trips:,}; routes: {routes:,}; blocks: {blocks:,}; first departure: {first}; last arrival: {last}; hours in service: {hours:,.0f}</source>
      <translation>车次：{trips:,}；线路：{routes:,}；车次链：{blocks:,}；首班发车：{first}；末班到达：{last}；运营小时数：{hours:,.0f}</translation>
    </message>
    <message>
      <source>Most blocks run on only some of these days, and a chosen block senses nothing on the others. Choose routes, or choose blocks for one kind of day at a time, such as Monday to Friday.</source>
      <translation>大多数车次链只在其中部分日期运行，入选的车次链在其余日期不进行感知。请改选线路，或每次只为一类日期（如周一至周五）选择车次链。</translation>
    </message>
    <message>
      <source>Calendar rows that cannot be read</source>
      <translation>无法读取的日历行</translation>
    </message>
    <message>
      <source>The feed has neither calendar.txt nor calendar_dates.txt. Give DATE to run every trip then.</source>
      <translation>数据包中既没有 calendar.txt，也没有 calendar_dates.txt。请给出 DATE，所有车次都将按在该日运行处理。</translation>
    </message>
    <message>
      <source>The feed has no calendar, so every trip is taken to run on every day.</source>
      <translation>数据包中没有日历，因此视为每个车次每天都运行。</translation>
    </message>
    <message>
      <source>No trip of the feed runs on any day. Check that trips.txt and the calendar share their service_id.</source>
      <translation>数据包中的车次在任何一天都不运行。请确认 trips.txt 与日历的 service_id 一致。</translation>
    </message>
    <message>
      <source>The feed runs from {first} to {last}</source>
      <translation>数据包的有效期为 {first} 至 {last}</translation>
    </message>
    <message>
      <source>The feed has trips on only {count} of the {days} days. It runs from {first} to {last}.</source>
      <translation>在这 {days} 天中，数据包只有 {count} 天有车次。其有效期为 {first} 至 {last}。</translation>
    </message>
    <message>
      <source>{day} is outside the feed, which runs from {first} to {last}. Give a DATE between those, or leave it empty.</source>
      <translation>{day} 不在数据包的有效期（{first} 至 {last}）内。请给出此期间内的 DATE，或将其留空。</translation>
    </message>
    <message>
      <source>No trip runs on {day}. The feed runs from {first} to {last}, and its nearest day with trips is {nearest}. Give another DATE, or leave it empty.</source>
      <translation>{day} 没有车次运行。数据包的有效期为 {first} 至 {last}，有车次的最近一天是 {nearest}。请换一个 DATE，或将其留空。</translation>
    </message>
    <message>
      <source>Points of shapes that cannot be read</source>
      <translation>无法读取的线形点</translation>
    </message>
    <message>
      <source>On-demand stop times</source>
      <translation>按需停靠的停靠时间</translation>
    </message>
    <message>
      <source>Stop times at a stop that is not listed or has no position</source>
      <translation>停靠站未列出或没有位置的停靠时间</translation>
    </message>
    <message>
      <source>Stop times with no stop_sequence</source>
      <translation>没有 stop_sequence 的停靠时间</translation>
    </message>
    <message>
      <source>Times that cannot be read, and count as blank</source>
      <translation>无法读取而按空白处理的时间</translation>
    </message>
    <message>
      <source>Trips with no id, or with that of another</source>
      <translation>没有编号或编号与其他车次重复的车次</translation>
    </message>
    <message>
      <source>trips.txt lists no trip. Download the feed again.</source>
      <translation>trips.txt 中没有任何车次。请重新下载数据包。</translation>
    </message>
    <message>
      <source>No route of the feed is of ROUTE_TYPES. It has these: {found}. Choose from them, or leave it empty.</source>
      <translation>数据包中没有属于 ROUTE_TYPES 的线路。现有类型为：{found}。请从中选择，或将其留空。</translation>
    </message>
    <message>
      <source>Routes in the feed, by type: {found}</source>
      <translation>数据包中各类型的线路：{found}</translation>
    </message>
    <message>
      <source>Rows of frequencies.txt that cannot be read</source>
      <translation>frequencies.txt 中无法读取的行</translation>
    </message>
    <message>
      <source>{name} cannot be opened as a layer: {value}. Check the name, or read the file with “Import GPS traces”.</source>
      <translation>无法将 {name} 作为图层打开：{value}。请检查名称，或用“导入 GPS 轨迹”读取该文件。</translation>
    </message>
    <message>
      <source>{name} names the CRS “{crs}”, which is not known. Give a code such as EPSG:32633.</source>
      <translation>无法识别 {name} 所指的坐标参照系“{crs}”。请给出 EPSG:32633 之类的代码。</translation>
    </message>
    <message>
      <source>Prepare traces</source>
      <translation>准备轨迹</translation>
    </message>
    <message>
      <source>Plan a campaign</source>
      <translation>规划感知任务</translation>
    </message>
    <message>
      <source>Methods of Chen et al.</source>
      <translation>Chen 等人的方法</translation>
    </message>
    <message>
      <source>Evaluate</source>
      <translation>评估</translation>
    </message>
    <message>
      <source>gps,trajectory,sensing,coverage,budget,sensor,vehicle</source>
      <translation>gps,轨迹,感知,覆盖,预算,传感器,车辆</translation>
    </message>
    <message>
      <source>{name} is not set. Give a file for it, such as result.gpkg.</source>
      <translation>未设置 {name}。请为其指定文件，如 result.gpkg。</translation>
    </message>
    <message>
      <source>INPUT is not set. Choose a layer or a file with GPS fixes.</source>
      <translation>未设置 INPUT。请选择含 GPS 定位点的图层或文件。</translation>
    </message>
    <message>
      <source>What a dialog shows by default counts as not given. To use it all the same, switch off “Take settings from the inputs” among the advanced parameters.</source>
      <translation>对话框中显示的默认值视为未给出。若仍要使用默认值，请在高级参数中关闭“沿用输入中的设置”。</translation>
    </message>
    <message>
      <source>TIME_ZONE is that of the timetable: {zone}</source>
      <translation>TIME_ZONE 取自时刻表：{zone}</translation>
    </message>
    <message>
      <source>B-SSA</source>
      <translation>B-SSA</translation>
    </message>
    <message>
      <source>The backward segment selection of Chen et al. (2017). It starts with every segment, and drops one of each close pair, widening “close” until the plan fits the budget.</source>
      <translation>Chen 等人（2017）的反向轨迹段选择算法。从全部轨迹段出发，每对相近的轨迹段去掉一个，并逐步放宽“相近”的标准，直到方案不超出预算。</translation>
    </message>
    <message>
      <source>For a plan to act on, use “Best plan for the budget”, which gets far more from a small budget.</source>
      <translation>若要得到可实施的方案，请使用“预算内的最佳方案”，它在小预算下的效果好得多。</translation>
    </message>
    <message>
      <source>Build time-aligned grid</source>
      <translation>构建时间对齐网格</translation>
    </message>
    <message>
      <source>Cleans the traces, gives each participant a position at each instant, and lays the grid of cells. The other algorithms do this by themselves; use this one to see what they work on.</source>
      <translation>清洗轨迹，为每个参与者给出各时刻的位置，并铺设单元格网格。其他算法会自行完成这些步骤；用本算法可查看它们所处理的数据。</translation>
    </message>
    <message>
      <source>The positions can be the input of any other algorithm, which goes on with their slice and grid. The grid can be edited and used as zones.</source>
      <translation>这些位置可作为其他任何算法的输入，该算法会沿用其时间片和网格。网格可经编辑后用作分区。</translation>
    </message>
    <message>
      <source>A point for each participant and instant.</source>
      <translation>每个参与者在每个时刻一个点。</translation>
    </message>
    <message>
      <source>The cells, each with a weight of 1 to edit.</source>
      <translation>各单元格，权重均为 1，可供编辑。</translation>
    </message>
    <message>
      <source>Every segment that could be bought, with its cost before any fee.</source>
      <translation>每个可购买的轨迹段及其不含固定报酬的成本。</translation>
    </message>
    <message>
      <source>Share of the fleet's coverage on the days seen (%)</source>
      <translation>在选择所用日期占车队可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Share of the fleet's coverage on unseen days (%)</source>
      <translation>在其他日期占车队可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Share of a random choice on those days (%)</source>
      <translation>随机选择在这些日期的比例（%）</translation>
    </message>
    <message>
      <source>Share of the busiest on those days (%)</source>
      <translation>最繁忙者在这些日期的比例（%）</translation>
    </message>
    <message>
      <source>Participant field of the later traces</source>
      <translation>较晚轨迹的参与者字段</translation>
    </message>
    <message>
      <source>Group field of the later traces</source>
      <translation>较晚轨迹的分组字段</translation>
    </message>
    <message>
      <source>Choose for the days ahead</source>
      <translation>为今后几天做选择</translation>
    </message>
    <message>
      <source>Chooses which vehicles carry sensors, how many sensors go on each route, or which shifts to book every day, from days or weeks of traces. Set the time zone, since days and shifts are local.</source>
      <translation>依据数天或数周的轨迹，选出哪些车辆搭载传感器、每条线路装多少个传感器，或每天预订哪些班次。日期和班次按当地时间计，因此请设置时区。</translation>
    </message>
    <message>
      <source>The choice is tried on days that it has not seen: the later traces if you give some, or else the last third of the days. The report says what to expect, and whether that is better than chance.</source>
      <translation>选择结果会在未用于选择的日期上检验：若给出了较晚的轨迹则用它，否则用最后三分之一的日期。报告会说明预期效果，以及是否优于随机选择。</translation>
    </message>
    <message>
      <source>Needed only if it differs from the input's, as between a timetable and recorded positions.</source>
      <translation>仅在与输入的字段不同时需要，例如一个是时刻表，另一个是实际记录的位置。</translation>
    </message>
    <message>
      <source>A table of the vehicles, groups or shifts, best first, with what each adds.</source>
      <translation>车辆、分组或班次的表格，最佳在前，含各自新增的覆盖。</translation>
    </message>
    <message>
      <source>One HTML page with the verdict, the choice, its trial and a map.</source>
      <translation>含结论、选择结果、检验和地图的单个 HTML 页面。</translation>
    </message>
    <message>
      <source>For daily shifts: one printable HTML file, with a page for each participant.</source>
      <translation>用于每日班次：可打印的单个 HTML 文件，每个参与者一页。</translation>
    </message>
    <message>
      <source>Compare methods</source>
      <translation>比较方法</translation>
    </message>
    <message>
      <source>Runs the chosen methods over a sweep of the budget, the slice, the grid size or δ. The report says which does best, and repeats the evaluation of Chen et al. (2017) on your traces.</source>
      <translation>遍历预算、时间片、网格大小或 δ 的各个取值，运行所选的方法。报告会指出哪种方法最好，并在您的轨迹上重现 Chen 等人（2017）的评估。</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>方法</translation>
    </message>
    <message>
      <source>The methods to compare. All of them if left alone.</source>
      <translation>要比较的方法。不更改则为全部方法。</translation>
    </message>
    <message>
      <source>Setting to sweep</source>
      <translation>要遍历的设置</translation>
    </message>
    <message>
      <source>The setting that takes each of the values in turn.</source>
      <translation>依次取各个值的设置。</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>取值</translation>
    </message>
    <message>
      <source>Such as 10,20,40. If left empty, a usual range for the setting.</source>
      <translation>如 10,20,40。留空则为该设置的常用取值。</translation>
    </message>
    <message>
      <source>A table with Γ, E_cp, E_ud, cost, runs and seconds for each method and value.</source>
      <translation>表格，含每种方法在每个取值下的 Γ、E_cp、E_ud、成本、连续段数和用时。</translation>
    </message>
    <message>
      <source>One HTML page with the charts and tables.</source>
      <translation>含图表和表格的单个 HTML 页面。</translation>
    </message>
    <message>
      <source>Cells or places</source>
      <translation>单元格或地点</translation>
    </message>
    <message>
      <source>Each cell, place or street, with the share of the time that the plan covers it, and that the fleet would.</source>
      <translation>每个单元格、地点或街道，含其被方案覆盖的时间比例，以及整个车队可覆盖的时间比例。</translation>
    </message>
    <message>
      <source>A table of the participants sensing, the cost, R and U for each instant or window.</source>
      <translation>表格，含每个时刻或时间窗的感知参与者数、成本、R 和 U。</translation>
    </message>
    <message>
      <source>A table of the runs, kilometres, hours and amount for each participant.</source>
      <translation>表格，含每个参与者的连续段数、公里数、小时数和金额。</translation>
    </message>
    <message>
      <source>Coverage by name</source>
      <translation>按名称统计的覆盖率</translation>
    </message>
    <message>
      <source>A table of what the plan covers of each named zone, place or street, and what the whole fleet would.</source>
      <translation>表格，含每个有名称的分区、地点或街道被方案覆盖的情况，以及整个车队可达的覆盖。</translation>
    </message>
    <message>
      <source>Cost of every segment</source>
      <translation>全部轨迹段的成本</translation>
    </message>
    <message>
      <source>Share of reachable coverage (%)</source>
      <translation>占可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Share of reachable coverage in the worst window (%)</source>
      <translation>最差时间窗内占可达覆盖的比例（%）</translation>
    </message>
    <message>
      <source>Instants</source>
      <translation>时刻数</translation>
    </message>
    <message>
      <source>Fixes</source>
      <translation>定位点数</translation>
    </message>
    <message>
      <source>Upper bound on E_cp</source>
      <translation>E_cp 的上界</translation>
    </message>
    <message>
      <source>Gap to the bound (%)</source>
      <translation>与上界的差距（%）</translation>
    </message>
    <message>
      <source>Lower bound on the cost of the target</source>
      <translation>达到目标所需成本的下界</translation>
    </message>
    <message>
      <source>Γ of as many random participants</source>
      <translation>同样数量随机参与者的 Γ</translation>
    </message>
    <message>
      <source>E_cp of as many random participants</source>
      <translation>同样数量随机参与者的 E_cp</translation>
    </message>
    <message>
      <source>Γ of as many of the busiest</source>
      <translation>同样数量最繁忙参与者的 Γ</translation>
    </message>
    <message>
      <source>E_cp of as many of the busiest</source>
      <translation>同样数量最繁忙参与者的 E_cp</translation>
    </message>
    <message>
      <source>The chosen δ</source>
      <translation>选定的 δ</translation>
    </message>
    <message>
      <source>Cell size (m), 500 if not set</source>
      <translation>单元格大小（米），未设置则为 500</translation>
    </message>
    <message>
      <source>Take settings from the inputs</source>
      <translation>沿用输入中的设置</translation>
    </message>
    <message>
      <source>Plans, grids and aligned positions carry the settings that they were made with. These are used for whatever is left empty here, or at the dialog's default.</source>
      <translation>方案、网格和对齐后的位置都带有生成时所用的设置。此处留空或保持对话框默认值的各项将沿用这些设置。</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML 文件 (*.html)</translation>
    </message>
    <message>
      <source>Plan as the day goes</source>
      <translation>当天实时规划</translation>
    </message>
    <message>
      <source>Replays a day to a dispatcher that orders, at each instant and for good, who senses during the next slice. It sees only the fixes so far, so its coverage is what a live campaign could have had.</source>
      <translation>向调度器回放一天的轨迹，调度器在每个时刻下达指令，指定下一个时间片由谁感知，下达后不再更改。它只能看到已有的定位点，因此其覆盖率就是实时执行的感知任务本可达到的水平。</translation>
    </message>
    <message>
      <source>From an earlier day it learns where vehicles go next, and the price at which the budget lasts. A budget share is a share of what that day would have cost. Without one, give the budget in money, and the end of the span.</source>
      <translation>它从较早的一天中学习车辆接下来会去哪里，以及按什么价格购买才能让预算够用。预算比例是相对于那一天的总成本而言的。没有较早的一天时，请以金额给出预算，并给出时间范围的终点。</translation>
    </message>
    <message>
      <source>Give the area if you can: the box around a day's traces is known only once the day is over. For a live feed, the Python API has the same dispatcher.</source>
      <translation>请尽量给出区域：包围一天轨迹的矩形要到当天结束才能知道。如需接入实时数据流，Python API 中有同样的调度器。</translation>
    </message>
    <message>
      <source>dispatch,live,online,real time,orders</source>
      <translation>调度,实时,在线,派单,指令</translation>
    </message>
    <message>
      <source>A baseline of Chen et al. (2017): a genetic search with one bit for each segment and Γ as its fitness. On a real fleet it ends little above a random choice.</source>
      <translation>Chen 等人（2017）的基准方法：遗传搜索，每个轨迹段对应一位，以 Γ 为适应度。在真实车队上，其结果仅略好于随机选择。</translation>
    </message>
    <message>
      <source>A baseline of Chen et al. (2017) that buys whole participants. It adds the one that gives the highest ratio of coverage to cost, for as long as any fits and adds something.</source>
      <translation>Chen 等人（2017）的基准方法，按整个参与者购买。只要还有付得起且有增益的参与者，就加入使覆盖率与成本之比最高的那个。</translation>
    </message>
    <message>
      <source>Import a GTFS timetable</source>
      <translation>导入 GTFS 时刻表</translation>
    </message>
    <message>
      <source>Makes traces from a public transport timetable, for a city that has no GPS archive. Every other algorithm takes them as its input, so “which 15 blocks or routes?” can be answered from a feed alone.</source>
      <translation>根据公共交通时刻表生成轨迹，适用于没有 GPS 历史数据的城市。其他所有算法都能以这些轨迹为输入，因此仅凭一个数据包就能回答“该选哪 15 条车次链或线路？”。</translation>
    </message>
    <message>
      <source>Each trip follows its shape and calls at its stops on time. Nothing is sensed on a dead run between two trips, since the feed does not say which way it goes.</source>
      <translation>每个车次沿其线形行驶，并准点停靠各站。两个车次之间的空驶不进行感知，因为数据包没有说明空驶走哪条路。</translation>
    </message>
    <message>
      <source>A timetable promises more than the vehicles deliver. Try a choice on recorded positions if you have any.</source>
      <translation>车辆的实际表现达不到时刻表的水平。如有实际记录的位置，请用它们检验选择结果。</translation>
    </message>
    <message>
      <source>GTFS feeds (*.zip *.ZIP);;All files (*.*)</source>
      <translation>GTFS 数据包 (*.zip *.ZIP);;所有文件 (*.*)</translation>
    </message>
    <message>
      <source>GTFS zip</source>
      <translation>GTFS zip 文件</translation>
    </message>
    <message>
      <source>The agency's GTFS schedule. Give either this or a folder.</source>
      <translation>运营方的 GTFS 时刻表。此文件和文件夹二选一。</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>An unpacked feed, with stop_times.txt and the other tables.</source>
      <translation>已解压的数据包，含 stop_times.txt 及其他表格。</translation>
    </message>
    <message>
      <source>A point at each stop and corner of each trip, with its participant, time, route and trip.</source>
      <translation>每个车次的每个停靠站和拐点处一个点，含其参与者、时间、线路和车次。</translation>
    </message>
    <message>
      <source>Timetable</source>
      <translation>时刻表</translation>
    </message>
    <message>
      <source>Trips</source>
      <translation>车次数</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>车次链数</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>线路数</translation>
    </message>
    <message>
      <source>Hours in service</source>
      <translation>运营小时数</translation>
    </message>
    <message>
      <source>gtfs,timetable,schedule,transit,bus,tram</source>
      <translation>gtfs,时刻表,运行计划,公共交通,公交车,有轨电车</translation>
    </message>
    <message>
      <source>Give either a file in INPUT or a folder in FOLDER.</source>
      <translation>请在 INPUT 中给出文件，或在 FOLDER 中给出文件夹，二者选一。</translation>
    </message>
    <message>
      <source>Import GPS traces</source>
      <translation>导入 GPS 轨迹</translation>
    </message>
    <message>
      <source>Makes a point layer from a file, a zip or a folder of traces: delimited text, workbooks, GIS files, GPX, KML, TCX, NMEA, JSON, Google's location history, published taxi data or a GTFS timetable. The format is recognised from the content.</source>
      <translation>根据含轨迹的文件、zip 或文件夹生成点图层，支持分隔文本、工作簿、GIS 文件、GPX、KML、TCX、NMEA、JSON、Google 位置记录、公开的出租车数据和 GTFS 时刻表。格式根据内容识别。</translation>
    </message>
    <message>
      <source>To take each file, folder or sheet for a participant, set the field to @file, @folder or @layer.</source>
      <translation>要把每个文件、文件夹或工作表当作一个参与者，请将该字段设为 @file、@folder 或 @layer。</translation>
    </message>
    <message>
      <source>Only the fixes from the start to the end are kept in memory, so one day can be taken from a huge file.</source>
      <translation>内存中只保留开始至结束之间的定位点，因此可以从巨大的文件中取出一天。</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>One file of traces. Give either this or a folder.</source>
      <translation>一个轨迹文件。文件和文件夹二选一。</translation>
    </message>
    <message>
      <source>Every file of traces in this folder and below. Other files are counted.</source>
      <translation>此文件夹及其子文件夹中的每个轨迹文件。其他文件只计数。</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>The format of the files, if it is not recognised.</source>
      <translation>文件的格式，在未能识别时指定。</translation>
    </message>
    <message>
      <source>Delimiter</source>
      <translation>分隔符</translation>
    </message>
    <message>
      <source>One character, or the word tab or space. Found if left empty.</source>
      <translation>单个字符，或单词 tab 或 space。留空则自动查找。</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>编码</translation>
    </message>
    <message>
      <source>Such as cp1251 or gb18030. If left empty, UTF-8, UTF-16 or Windows-1252, as found.</source>
      <translation>如 cp1251 或 gb18030。留空则按检测结果使用 UTF-8、UTF-16 或 Windows-1252。</translation>
    </message>
    <message>
      <source>Sheet, layer or file</source>
      <translation>工作表、图层或文件</translation>
    </message>
    <message>
      <source>The one to read of a workbook, GIS file, zip or folder. If left empty, all that hold traces.</source>
      <translation>工作簿、GIS 文件、zip 或文件夹中要读取的那一项。留空则读取所有含轨迹的项。</translation>
    </message>
    <message>
      <source>A point for each fix, with its participant, its time in UTC and its Unix time.</source>
      <translation>每个定位点一个点，含其参与者、UTC 时间和 Unix 时间。</translation>
    </message>
    <message>
      <source>{count:,} fixes of {participants:,} participants, from {first} to {last}</source>
      <translation>{participants:,} 个参与者的 {count:,} 个定位点，时间为 {first} 至 {last}</translation>
    </message>
    <message>
      <source>Match traces to streets</source>
      <translation>将轨迹匹配到街道</translation>
    </message>
    <message>
      <source>Finds the streets that each participant drove, and when. Any line layer will do: lines join where they share a vertex, so a bridge does not join the street below. Where no street is near or no route is plausible, the trace is broken and the log counts it.</source>
      <translation>找出每个参与者在何时驶过了哪些街道。任何线图层都可以：线在共用顶点处相连，因此桥梁不会与桥下的街道相连。附近没有街道或没有合理路径时，轨迹会断开，并在日志中计数。</translation>
    </message>
    <message>
      <source>The other algorithms do this by themselves when they are given streets; use this one to check the match, or to count the passes on each street.</source>
      <translation>给出街道时，其他算法会自行完成匹配；用本算法可检查匹配结果，或统计每条街道的经过次数。</translation>
    </message>
    <message>
      <source>A line for each part of a street that a participant drove, with its times.</source>
      <translation>参与者驶过的每一段街道一条线，含其时间。</translation>
    </message>
    <message>
      <source>Every piece of street, with the number of passes and of participants.</source>
      <translation>每个路段，含经过次数和参与者数。</translation>
    </message>
    <message>
      <source>Fixes matched (%)</source>
      <translation>已匹配的定位点（%）</translation>
    </message>
    <message>
      <source>Street length passed (%)</source>
      <translation>经过的街道长度（%）</translation>
    </message>
    <message>
      <source>The traces pass {share:.1%} of the street length.</source>
      <translation>轨迹经过了街道总长的 {share:.1%}。</translation>
    </message>
    <message>
      <source>Decides slice by slice without seeing ahead. A segment is taken when it is farther than a threshold from all those taken in its slice, and the budget is paced over the span.</source>
      <translation>逐个时间片决策，不预知未来。轨迹段与同一时间片内所有已选段的距离都大于阈值时即被选取，预算则在整个时间范围内分配。</translation>
    </message>
    <message>
      <source>With an earlier day, a budget share is a share of what that day would have cost. Without one, give the budget in money, and the end of the span.</source>
      <translation>给出较早的一天时，预算比例是相对于那一天的总成本而言的。否则请以金额给出预算，并给出时间范围的终点。</translation>
    </message>
    <message>
      <source>Best plan for the budget</source>
      <translation>预算内的最佳方案</translation>
    </message>
    <message>
      <source>Picks the stretches of the traces that give the highest Γ for the budget, and proves how much more coverage any plan could have. That bound is on coverage (E_cp), not on the entropy term.</source>
      <translation>选出在预算内使 Γ 最高的轨迹片段，并证明任何方案至多还能多出多少覆盖率。该上界针对覆盖率（E_cp），不针对熵项。</translation>
    </message>
    <message>
      <source>To choose N whole vehicles, set the cost per km to 0, the fee per participant to 1 and the budget to N. To pay for shifts, set a cost per hour and a shortest run.</source>
      <translation>要选择 N 辆整车，请将每公里成本设为 0、每个参与者的固定报酬设为 1、预算设为 N。要按班次付费，请设置每小时成本和最短连续段。</translation>
    </message>
    <message>
      <source>Set a window if each cell needs sensing only once in a while, and a target to find the cheapest plan that reaches it. Zones and fixed stations are among the advanced parameters.</source>
      <translation>若每个单元格只需偶尔感知一次，请设置时间窗；设置目标则可寻找达到它的最便宜方案。分区和固定站点在高级参数中。</translation>
    </message>
    <message>
      <source>optimise,optimize,whole vehicles,buses,shifts</source>
      <translation>优化,最优,整车,公交车,班次</translation>
    </message>
    <message>
      <source>What was written for {names} is incomplete: do not use it.</source>
      <translation>为 {names} 写出的内容不完整：请勿使用。</translation>
    </message>
    <message>
      <source>The files that this run had begun were removed.</source>
      <translation>本次运行已开始写入的文件已被删除。</translation>
    </message>
    <message>
      <source>The Γ report: one HTML page with the score, a map, charts and payments.</source>
      <translation>Γ 报告：含得分、地图、图表和报酬的单个 HTML 页面。</translation>
    </message>
    <message>
      <source>One HTML file to print, with a page for each participant: when to sense, a map and the pay.</source>
      <translation>供打印的单个 HTML 文件，每个参与者一页：何时感知、地图和报酬。</translation>
    </message>
    <message>
      <source>A line for each run of chosen segments, with a vertex for each instant and its time as M.</source>
      <translation>所选轨迹段的每个连续段一条线，每个时刻一个顶点，其时间存为 M 值。</translation>
    </message>
    <message>
      <source>Score coverage</source>
      <translation>覆盖评分</translation>
    </message>
    <message>
      <source>Gives Γ, the cost and the report of a saved plan, or of the whole fleet.</source>
      <translation>给出已保存方案或整个车队的 Γ、成本和报告。</translation>
    </message>
    <message>
      <source>To try a plan on other days, give their traces, and score all that its participants do or its shifts at the same local times. The report then says what to expect, and whether that is better than chance.</source>
      <translation>要在其他日期检验方案，请给出那些日期的轨迹，并对其参与者的全部行程或其在相同当地时间的班次评分。报告会说明预期效果，以及是否优于随机选择。</translation>
    </message>
    <message>
      <source>Its segments</source>
      <translation>其轨迹段</translation>
    </message>
    <message>
      <source>All that its participants do</source>
      <translation>其参与者的全部行程</translation>
    </message>
    <message>
      <source>Its shifts at the same local times</source>
      <translation>其在相同当地时间的班次</translation>
    </message>
    <message>
      <source>What to score of the plan</source>
      <translation>对方案的哪部分评分</translation>
    </message>
    <message>
      <source>The plan's own segments or, on any day, its participants' whole traces or their shifts.</source>
      <translation>方案自身的轨迹段；或在任意一天，其参与者的全部轨迹或班次。</translation>
    </message>
    <message>
      <source>MATCH={match} tries a plan on these traces. Give that plan in SELECTION.</source>
      <translation>MATCH={match} 用于在这些轨迹上检验方案。请在 SELECTION 中给出该方案。</translation>
    </message>
    <message>
      <source>As many participants at random give Γ = {random}, and as many of the busiest {busiest}.</source>
      <translation>同样数量的随机参与者得到 Γ = {random}，同样数量的最繁忙参与者得到 {busiest}。</translation>
    </message>
    <message>
      <source>Choose δ</source>
      <translation>选择 δ</translation>
    </message>
    <message>
      <source>The leave-one-out choice of δ from Chen et al. (2017): of 0.01, 0.1, 1, 10 and 100, the one under which offline B-SSA gains most over greedy-PSA. Expect an end of the range to win.</source>
      <translation>Chen 等人（2017）用留一法选择 δ：在 0.01、0.1、1、10 和 100 中，选出使离线 B-SSA 相对 greedy-PSA 增益最大的一个。胜出的通常是端点。</translation>
    </message>
    <message>
      <source>Γ and the gain for each part and δ, on the other parts (train) and on the part left out (test).</source>
      <translation>每一份和每个 δ 在其余各份（train）和留出的一份（test）上的 Γ 与增益。</translation>
    </message>
    <message>
      <source>Gain of each part, on the other parts / on the part left out:</source>
      <translation>每一份的增益，在其余各份上 / 在留出的一份上：</translation>
    </message>
  </context>
</TS>
