"""Small GTFS feeds, laid out in metres near the equator."""

import zipfile
from datetime import datetime, timezone

import numpy as np

METRES_A_DEGREE = 111_195
DAY = "2024-03-06"  # A Wednesday.
MIDNIGHT = datetime(2024, 3, 6, tzinfo=timezone.utc).timestamp()
CALENDAR = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
STOPS = {"A": (0, 0), "B": (1000, 0), "C": (4000, 0), "D": (4000, 3000), "E": (0, 3000)}


def degrees(x, y):
    return f"{10 + x / METRES_A_DEGREE:.7f},{y / METRES_A_DEGREE:.7f}"


def metres(fixes):
    return np.column_stack(((fixes.x - 10) * METRES_A_DEGREE, fixes.y * METRES_A_DEGREE))


def tables(calls=None, stops=STOPS, shape=None, block="", zone="UTC", **replaced):
    """`calls` has for each trip a text like "A 08:00, B, C 08:10 08:12". A table that is None is left out."""
    calls = calls or {"t": "A 08:00, B 08:02, C 08:08"}
    times = []
    for trip, text in calls.items():
        for number, call in enumerate(text.split(","), 1):
            stop, *when = call.split()
            when = [f"{time}:00" if time.count(":") == 1 else time for time in when] or [""]
            times.append(f"{trip},{when[0]},{when[-1]},{stop},{number}\n")
    made = {
        "agency": f"agency_name,agency_timezone\nBuses,{zone}\n",
        "calendar": CALENDAR + "s,1,1,1,1,1,1,1,20240101,20241231\n",
        "routes": "route_id,route_short_name,route_long_name,route_type\nr,7,Harbour,3\n",
        "trips": "route_id,service_id,trip_id,block_id,shape_id\n" + "".join(f"r,s,{t},{block},z\n" for t in calls),
        "stops": "stop_id,stop_lon,stop_lat\n" + "".join(f"{name},{degrees(*at)}\n" for name, at in stops.items()),
        "stop_times": "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n" + "".join(times),
        "shapes": shape
        and "shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence\n"
        + "".join(f"z,{degrees(*at)},{number}\n" for number, at in enumerate(shape)),
    }
    return {name: text for name, text in {**made, **replaced}.items() if text is not None}


def pack(path, contents, folder="", encoding="utf-8"):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in contents.items():
            archive.writestr(f"{folder}{name}.txt", text if isinstance(text, bytes) else text.encode(encoding))
    return path


def with_column(table, name, values):
    return "".join(f"{line},{value}\n" for line, value in zip(table.splitlines(), (name, *values)))


def headways(templates, runs):
    """The tables of a feed in which each template runs so many times, a minute apart."""
    names = [f"t{number}" for number in range(templates)]
    rows = "".join(f"{name},05:00:00,{5 + runs // 60}:{runs % 60:02}:00,60\n" for name in names)
    calls = dict.fromkeys(names, "A 00:00, B 00:02, C 00:08, D 00:14")
    return tables(calls, frequencies=f"trip_id,start_time,end_time,headway_secs\n{rows}")
