"""usage: read-overlay.py OVERLAY [SOURCE]   Prints as JSON what ezdxf, an independent reader, finds in an overlay."""
import json
import sys

import ezdxf
from ezdxf import disassemble, path
from ezdxf.math import Vec2


def segments_of(source):
    """The lines of a drawing, each with its layer. Those of a block have the layer of its insert."""
    for entity in source.modelspace().query("LINE ARC CIRCLE LWPOLYLINE INSERT"):
        for primitive in disassemble.to_primitives(disassemble.recursive_decompose([entity]), 0.1):
            points = Vec2.list(primitive.vertices())
            yield from ((entity.dxf.layer, a, b) for a, b in zip(points, points[1:]) if a != b)


def gap(point, a, b):
    along = min(1, max(0, (point - a).dot(b - a) / (b - a).dot(b - a)))
    return point.distance(a.lerp(b, along))


overlay = ezdxf.readfile(sys.argv[1])
auditor = overlay.audit()
space = overlay.modelspace()
segments = list(segments_of(ezdxf.readfile(sys.argv[2]))) if len(sys.argv) > 2 else []
devices = [(insert, Vec2(insert.dxf.insert)) for insert in space.query("INSERT")]
print(json.dumps({
    "faults": [entry.message for entry in auditor.errors + auditor.fixes],
    "units": overlay.units,
    "layers": sorted({f"{entity.dxf.layer} {entity.dxftype()}" for entity in space}),
    "tags": [text.plain_text() for text in space.query("TEXT")],
    "devices": [{"block": insert.dxf.name, "at": list(at)} for insert, at in devices],
    "nearest": [min((gap(at, a, b), layer) for layer, a, b in segments) for _, at in devices if segments],
    "sectors": [
        [list(point.vec2) for point in path.make_path(sector).flattening(1e9, 4)]
        for sector in space.query("LWPOLYLINE[layer=='SEARCHLIGHT-SECTORS']")
    ],
}))
