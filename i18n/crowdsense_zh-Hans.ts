<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <extra-note>This catalogue is model-translated. No native speaker has checked it.</extra-note>
  <context>
    <name>CrowdSense</name>
    <message>
      <source>Whole fleet</source>
      <translation>整个车队</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>方案</translation>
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
      <source>A command cannot see “{name}” as the project does, with its selection, unsaved edits, added fields or own CRS, or as a scratch layer. Export it to a file, and plan on that.</source>
      <translation>命令无法像工程那样看到“{name}”：其选择集、未保存的编辑、附加字段、另设的坐标参照系以及临时图层都不可见。请先导出为文件，再用该文件规划。</translation>
    </message>
    <message>
      <source>Load the sample</source>
      <translation>加载示例</translation>
    </message>
    <message>
      <source>CrowdSense picks the stretches of GPS traces that are worth paying for. Choose a layer of GPS fixes above, or try it on a day of 92 vessels in New York Harbor.</source>
      <translation>CrowdSense 从 GPS 轨迹中选出值得付费的路段。请在上方选择 GPS 定位点图层，或用纽约港 92 艘船一天的数据试一试。</translation>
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
      <source>not set</source>
      <translation>未设置</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <source>Save the plan and its tables to a GeoPackage</source>
      <translation>将方案及其表格保存到 GeoPackage</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Open the Γ report in the web browser</source>
      <translation>在浏览器中打开 Γ 报告</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>报告</translation>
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
      <source>Save the plan</source>
      <translation>保存方案</translation>
    </message>
    <message>
      <source>{path} exists already. Pick it in the dialog to replace it.</source>
      <translation>{path} 已存在。若要替换，请在对话框中选中它。</translation>
    </message>
    <message>
      <source>{name} would overwrite {other} in {path}. Choose another file.</source>
      <translation>{name} 会覆盖 {path} 中的 {other}。请选择其他文件。</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>该方案</translation>
    </message>
    <message>
      <source>CrowdSense: saving</source>
      <translation>CrowdSense：正在保存</translation>
    </message>
    <message>
      <source>Saved to {path}</source>
      <translation>已保存到 {path}</translation>
    </message>
    <message>
      <source>No web browser could be started. The report is at {path}</source>
      <translation>无法启动浏览器。报告位于 {path}</translation>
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
      <source>Traces</source>
      <translation>轨迹</translation>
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
      <source>Method</source>
      <translation>方法</translation>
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
      <source>Selected features only</source>
      <translation>仅选中的要素</translation>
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
      <source>Reading the traces</source>
      <translation>读取轨迹</translation>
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
      <source>CrowdSense: planning</source>
      <translation>CrowdSense：正在规划</translation>
    </message>
    <message>
      <source>CrowdSense: budget curve</source>
      <translation>CrowdSense：预算曲线</translation>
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
      <translation>自 {time}</translation>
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
      <source>Plan, whole day</source>
      <translation>方案（全天）</translation>
    </message>
    <message>
      <source>Share of the time covered</source>
      <translation>被覆盖的时间比例</translation>
    </message>
    <message>
      <source>The layer “{name}” could not be filled. Remove it and plan again.</source>
      <translation>无法填充图层“{name}”。请移除它并重新规划。</translation>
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
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Plan now</source>
      <translation>立即规划</translation>
    </message>
    <message>
      <source>Something went wrong inside CrowdSense. The log messages panel has the details.</source>
      <translation>CrowdSense 内部出错。详情见日志消息面板。</translation>
    </message>
    <message>
      <source>The layer for {name} is missing or unavailable. Repair it, or choose another.</source>
      <translation>{name} 的图层缺失或不可用。请修复它或另选一个。</translation>
    </message>
    <message>
      <source>Fixes before START or after END</source>
      <translation>START 之前或 END 之后的定位点</translation>
    </message>
    <message>
      <source>Usual time between fixes: {interval:g} s; MAX_GAP: {gap:g} s</source>
      <translation>定位点的通常间隔：{interval:g} 秒；MAX_GAP：{gap:g} 秒</translation>
    </message>
    <message>
      <source>Gaps between fixes longer than MAX_GAP</source>
      <translation>定位点之间长于 MAX_GAP 的间断</translation>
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
      <source>WEIGHT_FIELD is empty, negative or not a number for {count:,} of the zones. Give each zone a weight of 0 or more.</source>
      <translation>有 {count:,} 个分区的 WEIGHT_FIELD 为空、为负或不是数字。请为每个分区给出不小于 0 的权重。</translation>
    </message>
    <message>
      <source>Zones that hold no cell's centre</source>
      <translation>不含任何单元格中心的分区</translation>
    </message>
    <message>
      <source>No cell has its centre in ZONES. Check their CRS and EXTENT, or use smaller cells.</source>
      <translation>没有单元格的中心位于 ZONES 内。请检查其坐标参照系和 EXTENT，或使用更小的单元格。</translation>
    </message>
    <message>
      <source>Every cell has the weight 0. Choose another WEIGHT_FIELD, or none.</source>
      <translation>所有单元格的权重都是 0。请另选 WEIGHT_FIELD 或不选。</translation>
    </message>
    <message>
      <source>Stations with no position in the area</source>
      <translation>位置不在区域内的站点</translation>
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
      <source>There is no setting “{name}”. Choose from {known}.</source>
      <translation>没有名为“{name}”的设置。可选：{known}。</translation>
    </message>
    <message>
      <source>METHODS is empty. Choose at least one.</source>
      <translation>METHODS 为空。请至少选择一种方法。</translation>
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
      <source>The time span is too short for {parts} parts. Lower PARTS, SLICE or WINDOW.</source>
      <translation>时间范围太短，无法分成 {parts} 份。请减小 PARTS、SLICE 或 WINDOW。</translation>
    </message>
    <message>
      <source>Greedy-PSA can afford no participant in any part, so there is no gain to compare. Raise the budget.</source>
      <translation>Greedy-PSA 在任何一份中都付不起一个参与者，因此没有可比较的增益。请提高预算。</translation>
    </message>
    <message>
      <source>In {source}: {message}</source>
      <translation>在 {source} 中：{message}</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Raise SLICE, or narrow the span with START and END.</source>
      <translation>计算机内存不足。请增大 SLICE，或用 START 和 END 缩小时间范围。</translation>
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
      <source>These settings give {count:,} instants, and the limit is {limit:,}. Raise SLICE, or narrow the span with START and END.</source>
      <translation>这些设置会产生 {count:,} 个时刻，而上限为 {limit:,}。请增大 SLICE，或用 START 和 END 缩小时间范围。</translation>
    </message>
    <message>
      <source>These settings give {count:,} cells, and the limit is {limit:,}. Raise CELL_SIZE, lower GRID_SIZE or narrow EXTENT.</source>
      <translation>这些设置会产生 {count:,} 个单元格，而上限为 {limit:,}。请增大 CELL_SIZE、减小 GRID_SIZE 或缩小 EXTENT。</translation>
    </message>
    <message>
      <source>With {segments:,} segments, POPULATION can be at most {most:,}. Lower it, or raise SLICE.</source>
      <translation>轨迹段为 {segments:,} 个时，POPULATION 至多为 {most:,}。请减小它或增大 SLICE。</translation>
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
      <source>There is no method “{name}”. Choose one of {known}.</source>
      <translation>没有名为“{name}”的方法。可选：{known}。</translation>
    </message>
    <message>
      <source>Only the optimiser can heed {name}. Use it alone, or leave {name} out.</source>
      <translation>只有优化器能遵守 {name}。请单独使用优化器，或不设置 {name}。</translation>
    </message>
    <message>
      <source>Online B-SSA cannot know what the whole day will cost, so a share of it means nothing. Give BUDGET in money, or an earlier day in HISTORY.</source>
      <translation>在线 B-SSA 无法预知全天的成本，因此按比例给出预算没有意义。请以金额给出 BUDGET，或在 HISTORY 中给出较早一天的数据。</translation>
    </message>
    <message>
      <source>With neither END nor HISTORY, the budget is paced over 24 hours. Set END for another span.</source>
      <translation>未给出 END 和 HISTORY，预算按 24 小时分配。如需其他时段，请设置 END。</translation>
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
      <source>No trace has an unbroken stretch as long as MIN_RUN. Lower it, or raise MAX_GAP.</source>
      <translation>没有轨迹含有长达 MIN_RUN 的连续部分。请减小它或增大 MAX_GAP。</translation>
    </message>
    <message>
      <source>Runs as long as MIN_RUN cover at most {share}% of what the fleet can. Lower TARGET or MIN_RUN.</source>
      <translation>不短于 MIN_RUN 的连续段至多能达到车队可达覆盖的 {share}%。请减小 TARGET 或 MIN_RUN。</translation>
    </message>
    <message>
      <source>TARGET is met without paying anyone. Raise it, or leave it empty to use the budget.</source>
      <translation>无需付费即已达到 TARGET。请提高它，或将其留空以使用预算。</translation>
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
      <source>The prices or the budget are too large to add up. Use a larger unit of money.</source>
      <translation>价格或预算过大，无法求和。请使用更大的货币单位。</translation>
    </message>
    <message>
      <source>The run was cancelled, so there is no result.</source>
      <translation>运行已取消，因此没有结果。</translation>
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
      <source>SELECTION does not lie on this time grid: it has the time {time}, and instants come every {slice} s from {start}. Use the SLICE and START that it was made with.</source>
      <translation>SELECTION 不在此时间网格上：它含有时间 {time}，而时刻是从 {start} 起每 {slice} 秒一个。请使用生成它时的 SLICE 和 START。</translation>
    </message>
    <message>
      <source>None of the segments of SELECTION is in INPUT. Use the traces that it was made from, or set MATCH to 1 to try its participants on another day.</source>
      <translation>SELECTION 的轨迹段都不在 INPUT 中。请使用生成它的轨迹，或将 MATCH 设为 1，在另一天试用其参与者。</translation>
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
      <source>Participant field</source>
      <translation>参与者字段</translation>
    </message>
    <message>
      <source>The field that says which vehicle or person a fix belongs to. Found by itself if left empty.</source>
      <translation>表明定位点属于哪辆车或哪个人的字段。留空则自动查找。</translation>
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
      <source>The field with the date, when the time field holds only the time of day.</source>
      <translation>时间字段只含一天中的时刻时，含日期的字段。</translation>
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
      <source>Time zone</source>
      <translation>时区</translation>
    </message>
    <message>
      <source>The IANA zone, such as Europe/Rome, of times that carry none. It applies to START and END too.</source>
      <translation>未带时区的时间所属的 IANA 时区，如 Asia/Shanghai。同样适用于 START 和 END。</translation>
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
      <translation>寻找达到整个车队可达覆盖的这一比例的最便宜方案。此时不使用预算比例。</translation>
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
      <translation>代数</translation>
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
      <source>{path} cannot be read ({reason}). Check its name and permissions.</source>
      <translation>无法读取 {path}（{reason}）。请检查其名称和权限。</translation>
    </message>
    <message>
      <source>Only {read:,} of the {count:,} features of “{name}” could be read. The file is damaged or has changed: load it again, or make a new copy.</source>
      <translation>“{name}”的 {count:,} 个要素中只能读取 {read:,} 个。文件已损坏或已更改：请重新加载或重新复制。</translation>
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
      <source>Cells</source>
      <translation>单元格</translation>
    </message>
    <message>
      <source>Slices</source>
      <translation>时间片</translation>
    </message>
    <message>
      <source>Payments</source>
      <translation>付款</translation>
    </message>
    <message>
      <source>SELECTION needs the field participant, and M values or the fields start_time and end_time. Use the OUTPUT of a selection.</source>
      <translation>SELECTION 需要 participant 字段，以及 M 值或 start_time 和 end_time 字段。请使用某个选择算法的 OUTPUT。</translation>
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
      <source>Earlier traces with the same fields, from which online B-SSA learns its first threshold.</source>
      <translation>字段相同的较早轨迹，在线 B-SSA 据此得出初始阈值。</translation>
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
      <source>Fixed stations</source>
      <translation>固定站点</translation>
    </message>
    <message>
      <source>Points where sensors stand already. Each senses its cell at all times, at no cost.</source>
      <translation>已设有传感器的点。每个站点始终免费感知其所在的单元格。</translation>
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
      <source>WEIGHT_FIELD is a field of ZONES, which is not set. Set both or neither.</source>
      <translation>WEIGHT_FIELD 是 ZONES 的字段，但未设置 ZONES。请同时设置或都不设置。</translation>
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
      <source>Comparison</source>
      <translation>比较</translation>
    </message>
    <message>
      <source>Choice of δ</source>
      <translation>δ 的选择</translation>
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
      <source>Time ({zone})</source>
      <translation>时间（{zone}）</translation>
    </message>
    <message>
      <source>{start} to {end} ({zone})</source>
      <translation>{start} 至 {end}（{zone}）</translation>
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
      <source>Layer or file</source>
      <translation>图层或文件</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>设置</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>设置项</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>参数</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>值</translation>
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
      <source>Γ of each method</source>
      <translation>各方法的 Γ</translation>
    </message>
    <message>
      <source>The paper's figures on these traces</source>
      <translation>论文中的图在这些轨迹上的结果</translation>
    </message>
    <message>
      <source>Table 1: what each method spends</source>
      <translation>表 1：各方法的支出</translation>
    </message>
    <message>
      <source>All results</source>
      <translation>全部结果</translation>
    </message>
    <message>
      <source>Comparison of methods</source>
      <translation>方法比较</translation>
    </message>
    <message>
      <source>Figure 6: Γ</source>
      <translation>图 6：Γ</translation>
    </message>
    <message>
      <source>Figure 7: E_cp, the mean of R (%)</source>
      <translation>图 7：E_cp，即 R 的均值（%）</translation>
    </message>
    <message>
      <source>Figure 7: R over time (%), at {value}</source>
      <translation>图 7：{value} 时 R 随时间的变化（%）</translation>
    </message>
    <message>
      <source>Figure 8: time to plan (s)</source>
      <translation>图 8：规划用时（秒）</translation>
    </message>
    <message>
      <source>Figure 9: Γ by δ, at {value}</source>
      <translation>图 9：{value} 时 Γ 随 δ 的变化</translation>
    </message>
    <message>
      <source>Figure 10: online against offline B-SSA</source>
      <translation>图 10：在线与离线 B-SSA 的比较</translation>
    </message>
    <message>
      <source>Add online B-SSA to METHODS for this figure.</source>
      <translation>要得到此图，请在 METHODS 中加入在线 B-SSA。</translation>
    </message>
    <message>
      <source>Online, first threshold × {factor:g}</source>
      <translation>在线，初始阈值 × {factor:g}</translation>
    </message>
    <message>
      <source>Runs</source>
      <translation>连续段</translation>
    </message>
    <message>
      <source>Seconds</source>
      <translation>秒</translation>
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
      <translation>测量于</translation>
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
      <source>Gain in Γ of offline B-SSA over greedy-PSA</source>
      <translation>离线 B-SSA 相对于 greedy-PSA 的 Γ 增益</translation>
    </message>
    <message>
      <source>★ marks the best δ of each row.</source>
      <translation>★ 表示每行中最佳的 δ。</translation>
    </message>
    <message>
      <source>{count:g} h</source>
      <translation>{count:g} 小时</translation>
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
      <source>{count:g} km</source>
      <translation>{count:g} 公里</translation>
    </message>
    <message>
      <source>{count:g} m</source>
      <translation>{count:g} 米</translation>
    </message>
    <message>
      <source>Map of the plan</source>
      <translation>方案地图</translation>
    </message>
    <message>
      <source>never</source>
      <translation>从未</translation>
    </message>
    <message>
      <source>Chosen segments</source>
      <translation>选中的轨迹段</translation>
    </message>
    <message>
      <source>Cells with a station</source>
      <translation>设有站点的单元格</translation>
    </message>
    <message>
      <source>Where the plan senses</source>
      <translation>方案的感知位置</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>随时间的变化</translation>
    </message>
    <message>
      <source>How to read the score</source>
      <translation>如何解读得分</translation>
    </message>
    <message>
      <source>Sensing plan: Γ report</source>
      <translation>感知方案：Γ 报告</translation>
    </message>
    <message>
      <source>For {cost} ({cost_share} of what the whole fleet would cost), {used:,} of {participants:,} participants give {reach} of the coverage that the whole fleet could.</source>
      <translation>花费 {cost}（整个车队成本的 {cost_share}），{participants:,} 个参与者中的 {used:,} 个即可达到整个车队可达覆盖的 {reach}。</translation>
    </message>
    <message>
      <source>No plan within this budget can have an E_cp above {bound}, and this one is {gap} below that. The bound is on coverage only, not on the entropy term of Γ.</source>
      <translation>此预算内任何方案的 E_cp 都不会超过 {bound}，本方案比它低 {gap}。该上界只针对覆盖率，不针对 Γ 的熵项。</translation>
    </message>
    <message>
      <source>With windows or fees the bound is loose, so the best plan may be nearer than the gap says.</source>
      <translation>有时间窗或固定报酬时上界较松，最优方案可能比差距所示的更近。</translation>
    </message>
    <message>
      <source>With δ above 0, some coverage is given up for uniformity on purpose.</source>
      <translation>δ 大于 0 时，会有意牺牲一些覆盖率以换取均匀度。</translation>
    </message>
    <message>
      <source>whole fleet: {value}</source>
      <translation>整个车队：{value}</translation>
    </message>
    <message>
      <source>{share} of the budget of {budget}</source>
      <translation>预算 {budget} 的 {share}</translation>
    </message>
    <message>
      <source>Participants</source>
      <translation>参与者</translation>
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
      <source>Of reachable coverage</source>
      <translation>占可达覆盖</translation>
    </message>
    <message>
      <source>what the whole fleet could cover</source>
      <translation>即整个车队所能覆盖的</translation>
    </message>
    <message>
      <source>Cells ever sensed</source>
      <translation>曾被感知的单元格</translation>
    </message>
    <message>
      <source>{count:,} segments</source>
      <translation>{count:,} 个轨迹段</translation>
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
      <source>Under this tariff a standing participant senses for free, and {share} of the coverage came that way. To pay for waiting too, set COST_PER_HOUR.</source>
      <translation>按此资费，静止的参与者免费感知，覆盖率的 {share} 由此而来。若也要为等待付费，请设置 COST_PER_HOUR。</translation>
    </message>
    <message>
      <source>Most runs are a single segment, since one pays for both its ends. For longer shifts, set MIN_RUN.</source>
      <translation>多数连续段只有一个轨迹段，因为一个轨迹段即可覆盖其两端。如需更长的班次，请设置 MIN_RUN。</translation>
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
      <source>Each group has {count:,} participants, with all that they do in these traces. The random draws have a Γ from {low} to {high}. The busiest are those who travel farthest in these very traces, which nobody could have known beforehand.</source>
      <translation>每组有 {count:,} 个参与者，计入他们在这些轨迹中的全部行程。随机抽样的 Γ 介于 {low} 和 {high} 之间。最繁忙者是恰在这些轨迹中行程最远的参与者，事先无从得知。</translation>
    </message>
    <message>
      <source>The trial on these traces</source>
      <translation>在这些轨迹上的试用</translation>
    </message>
    <message>
      <source>This plan</source>
      <translation>本方案</translation>
    </message>
    <message>
      <source>R, share of the area covered (%)</source>
      <translation>R，区域覆盖比例（%）</translation>
    </message>
    <message>
      <source>U, uniformity (bits)</source>
      <translation>U，均匀度（比特）</translation>
    </message>
    <message>
      <source>Spent so far</source>
      <translation>累计支出</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>阈值</translation>
    </message>
    <message>
      <source>Threshold d (m)</source>
      <translation>阈值 d（米）</translation>
    </message>
    <message>
      <source>Spending</source>
      <translation>支出</translation>
    </message>
    <message>
      <source>Participant</source>
      <translation>参与者</translation>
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
      <source>The other {count:,} participants</source>
      <translation>其余 {count:,} 个参与者</translation>
    </message>
    <message>
      <source>Payments by participant</source>
      <translation>各参与者的报酬</translation>
    </message>
    <message>
      <source>The area is cut into cells, and the time into steps of {step}. R is the share of the cells (or of their weight) that is sensed in a step, and E_cp is its mean. U is the entropy of how sensors and their neighbours are spread over the cells, and E_ud is its mean. The score is Γ = E_cp + δ · E_ud, here with δ = {delta:g}.</source>
      <translation>区域被划分为单元格，时间被划分为每步 {step}。R 是一步之内被感知的单元格（或其权重）所占的比例，E_cp 是它的均值。U 是传感器及其邻域在各单元格上分布的熵，E_ud 是它的均值。得分为 Γ = E_cp + δ · E_ud，此处 δ = {delta:g}。</translation>
    </message>
    <message>
      <source>U rewards variety, not evenness as such, so Γ can fall when sensors are added. Compare Γ only between plans on the same grid, and read the share of reachable coverage beside it.</source>
      <translation>U 奖励的是多样性而非均匀本身，因此增加传感器时 Γ 可能下降。请只在同一网格上的方案之间比较 Γ，并同时参看可达覆盖的比例。</translation>
    </message>
    <message>
      <source>participant, time, x and y must be flat and equally long, and x and y numbers.</source>
      <translation>participant、time、x 和 y 必须是等长的一维数组，且 x 和 y 必须是数字。</translation>
    </message>
    <message>
      <source>There is no field “{name}”. Set {parameter} to one of: {names}.</source>
      <translation>没有名为“{name}”的字段。请将 {parameter} 设为以下之一：{names}。</translation>
    </message>
    <message>
      <source>DELIMITER must be one character, or the word tab or space.</source>
      <translation>DELIMITER 必须是单个字符，或单词 tab 或 space。</translation>
    </message>
    <message>
      <source>The text is not UTF-8, and was read as Windows-1252. If ids look wrong, import the file with its ENCODING.</source>
      <translation>文本不是 UTF-8，已按 Windows-1252 读取。若编号显示有误，请指定 ENCODING 后导入该文件。</translation>
    </message>
    <message>
      <source>Malformed lines</source>
      <translation>格式错误的行</translation>
    </message>
    <message>
      <source>No file in {path} holds traces that can be recognised. Import one by itself to see why.</source>
      <translation>{path} 中没有文件含有可识别的轨迹。请单独导入其中一个以查看原因。</translation>
    </message>
    <message>
      <source>Files read: {count:,}</source>
      <translation>读取的文件数：{count:,}</translation>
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
      <source>{path} is not valid GPX ({reason}). Export it again.</source>
      <translation>{path} 不是有效的 GPX（{reason}）。请重新导出。</translation>
    </message>
    <message>
      <source>GPX waypoints and route points</source>
      <translation>GPX 航点和路线点</translation>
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
      <translation>经度和纬度似乎颠倒了：典型定位点的 x = {x:g}，y = {y:g}。请将 X_FIELD 设为经度、Y_FIELD 设为纬度，或对图层运行“交换 X 和 Y 坐标”。</translation>
    </message>
    <message>
      <source>Coordinates such as ({x:.10g}, {y:.10g}) are not degrees. {remedy}</source>
      <translation>({x:.10g}, {y:.10g}) 这样的坐标不是度。{remedy}</translation>
    </message>
    <message>
      <source>{name} cannot be “{value}”, which names no one moment. Write it like 2020-12-03 06:00 or 2020-12-03T06:00+01:00.</source>
      <translation>{name} 不能为“{value}”，它不能确定唯一的时刻。请写成 2020-12-03 06:00 或 2020-12-03T06:00+08:00 这样的形式。</translation>
    </message>
    <message>
      <source>Fields: {fields}</source>
      <translation>字段：{fields}</translation>
    </message>
    <message>
      <source>No participant field was found, so all the fixes of a layer or file belong to one participant. If they do not, set TRAJ_ID_FIELD.</source>
      <translation>未找到参与者字段，因此一个图层或文件中的全部定位点都属于同一个参与者。如非如此，请设置 TRAJ_ID_FIELD。</translation>
    </message>
    <message>
      <source>Rows with no participant id</source>
      <translation>没有参与者编号的行</translation>
    </message>
    <message>
      <source>An unreadable position: “{value}”</source>
      <translation>无法读取的位置：“{value}”</translation>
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
      <source>{path} is damaged or cut short. Download or copy it again.</source>
      <translation>{path} 已损坏或不完整。请重新下载或复制。</translation>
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
      <source>{path} is not a text file. Unpack it if it is an archive, or open it in QGIS as a layer.</source>
      <translation>{path} 不是文本文件。若是压缩包请先解压，或在 QGIS 中作为图层打开。</translation>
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
      <source>TIME_FORMAT “{pattern}” is not a pattern for a whole date. Write it like %d/%m/%Y %H:%M:%S.</source>
      <translation>TIME_FORMAT“{pattern}”不是完整日期的模式。请写成 %d/%m/%Y %H:%M:%S 这样的形式。</translation>
    </message>
    <message>
      <source>It holds times of day, such as “{value}”. Give the dates in DATE_FIELD.</source>
      <translation>其中只有一天中的时刻，如“{value}”。请在 DATE_FIELD 中给出日期。</translation>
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
      <source>TIME_ZONE “{name}” is not known. Give a name such as Europe/Rome, or an offset such as +02:00.</source>
      <translation>无法识别 TIME_ZONE“{name}”。请给出 Asia/Shanghai 之类的名称，或 +08:00 之类的偏移。</translation>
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
      <source>The positions can be the input of any other algorithm, with the same slice and grid. The grid can be edited and used as zones.</source>
      <translation>在时间片和网格相同时，这些位置可作为任何其他算法的输入。网格可编辑后用作分区。</translation>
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
      <source>Compare methods</source>
      <translation>比较方法</translation>
    </message>
    <message>
      <source>Runs the chosen methods over a sweep of the budget, the slice, the grid size or δ. The report repeats Figures 6 to 10 and Table 1 of Chen et al. (2017) on your traces.</source>
      <translation>在一系列预算、时间片、网格大小或 δ 取值上运行所选方法。报告会在您的轨迹上重现 Chen 等人（2017）的图 6 至图 10 和表 1。</translation>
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
      <source>Cost of every segment</source>
      <translation>全部轨迹段的成本</translation>
    </message>
    <message>
      <source>Share of reachable coverage (%)</source>
      <translation>占可达覆盖的比例（%）</translation>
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
      <source>HTML files (*.html)</source>
      <translation>HTML 文件 (*.html)</translation>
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
      <source>Import GPS traces</source>
      <translation>导入 GPS 轨迹</translation>
    </message>
    <message>
      <source>Makes a point layer from a file or a folder of traces: CRAWDAD Rome, Cabspotting, T-Drive, GeoLife, GPX or any delimited text, gzipped or not. The format is recognised from the content.</source>
      <translation>从轨迹文件或文件夹生成点图层：CRAWDAD 罗马、Cabspotting、T-Drive、GeoLife、GPX 或任何分隔文本，可经 gzip 压缩。格式根据内容识别。</translation>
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
      <source>Folder</source>
      <translation>文件夹</translation>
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
      <source>A point for each fix, with its participant, its time in UTC and its Unix time.</source>
      <translation>每个定位点一个点，含其参与者、UTC 时间和 Unix 时间。</translation>
    </message>
    <message>
      <source>Give either a file in INPUT or a folder in FOLDER.</source>
      <translation>请在 INPUT 中给出文件，或在 FOLDER 中给出文件夹，二者选一。</translation>
    </message>
    <message>
      <source>{count:,} fixes of {participants:,} participants, from {first} to {last}</source>
      <translation>{participants:,} 个参与者的 {count:,} 个定位点，时间为 {first} 至 {last}</translation>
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
      <translation>选出在预算内使 Γ 最高的轨迹路段，并证明任何方案至多还能多出多少覆盖率。该上界针对覆盖率（E_cp），不针对熵项。</translation>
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
      <source>The cells, with the share of the time that the plan covers each, and that the whole fleet would.</source>
      <translation>各单元格，以及方案和整个车队分别覆盖它的时间比例。</translation>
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
      <source>A line for each run of chosen segments, with a vertex for each instant and its time as M.</source>
      <translation>所选轨迹段的每个连续段一条线，每个时刻一个顶点，其时间存为 M 值。</translation>
    </message>
    <message>
      <source>Score coverage</source>
      <translation>覆盖评分</translation>
    </message>
    <message>
      <source>Gives Γ, the cost and the report of a saved plan, or of the whole fleet. Use the slice, grid and tariff that the plan was made with.</source>
      <translation>给出已保存方案或整个车队的 Γ、成本和报告。请使用生成该方案时的时间片、网格和资费。</translation>
    </message>
    <message>
      <source>To try a choice on another day, give that day's traces and match by participant. The chosen ones are then set beside as many random ones and as many of the busiest.</source>
      <translation>要在另一天试用某个选择，请给出那一天的轨迹并按参与者匹配。选中者将与同样数量的随机参与者和最繁忙参与者对比。</translation>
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
      <source>What to score of the plan</source>
      <translation>对方案的哪部分评分</translation>
    </message>
    <message>
      <source>The plan's own segments, or its participants' whole traces on any day.</source>
      <translation>方案自身的轨迹段，或其参与者在任意一天的完整轨迹。</translation>
    </message>
    <message>
      <source>MATCH=1 tries the participants of a plan. Give that plan in SELECTION.</source>
      <translation>MATCH=1 用于试用某个方案的参与者。请在 SELECTION 中给出该方案。</translation>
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
