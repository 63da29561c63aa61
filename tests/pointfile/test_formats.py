"""Files with a structure of their own: each is read by its specification, or refused by name."""

import bz2
import io
import json
import lzma
import random
import tarfile

import pytest

PLANE = [["1.5", "-2.25"], ["10", "7"], ["-0.125", "1234.5"]]
SPACE = [[*point, z] for point, z in zip(PLANE, ["0", "0.5", "-3"])]


def rows(form, source=SPACE):
    return "".join(form.format(*point, i=i) + "\n" for i, point in enumerate(source, 1))


def listed(form):
    return rows(form + ",").rstrip(",\n")


@pytest.fixture
def cover(unitcover, tmp_path):
    """With a tiny radius, the centres are the points as read."""
    def run(content, *options, name="in", status=0):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        done = unitcover("cover", name, "--radius", "1e-9", "-o", "-", *options, status=status)
        return [line.split() for line in done.stdout.splitlines()], done.stderr

    return run


XYZ = "".join(f"property float {name}\n" for name in "xyz")
PLY = "ply\nformat ascii 1.0\ncomment 1 2 3\nelement vertex 3\n"
FACES = "element face 1\nproperty list uchar int vertex_indices\n"
PCD = "# .PCD v0.7\nVERSION .7\nFIELDS h x y z\nSIZE 4 4 4 4\nCOUNT 2 1 1 1\nPOINTS 3\nDATA "
FEATURE = '{{"type":"Feature","properties":{{"x":1,"coordinates":[8,9]}},"bbox":[0,0,1,1],' \
          '"geometry":{{"type":"Point","coordinates":[{},{}]}}}}'
COLLECTION = '{"type":"FeatureCollection","features":[%s]}'
LIST = "property list uchar int near\n"
POINT = '{"type":"Feature","geometry":{"type":"Point","coordinates":[%s]}}'

# The content, its points, and what must be said.
READ = {
    "rbox": ("3 rbox 3 D3\n3\n" + rows("{} {} {}"), SPACE, "qhull"),
    "qhull": ("2 # dimension\n3\n" + rows("{} {} a comment"), PLANE, "qhull"),
    "qhull, count first": ("3\n2\n" + rows("{} {}"), PLANE, "qhull"),
    "qhull, on one line": ("2\n3\n" + rows("{} {}").replace("\n", " "), PLANE, "qhull"),
    "qhull, a number a line": ("2 rbox\n3\n" + rows("{}\n{}"), PLANE, "qhull"),
    "node": ("# box\n3 2 1 1\n" + rows("{i} {} {} 0.5 1") + "# made by\n", PLANE, "Triangle"),
    "node from 0": ("3 2 0 0\n0 1.5 -2.25\n1 10 7\n2 -0.125 1234.5\n", PLANE, "Triangle"),
    "tetgen": ("3 3 0 0\n" + rows("{i} {} {} {}"), SPACE, "TetGen"),
    "poly": ("3 2 0 1\n" + rows("{i} {} {} 1") + "1 0\n1 1 2\n0\n", PLANE, "Triangle"),
    "off": ("OFF\n# c\n3 1 0\n" + rows("{} {} {}") + "3 0 1 2\n", SPACE, "OFF"),
    "off, counts joined": ("OFF3 0 0\n" + rows("{} {} {}"), SPACE, "OFF"),
    "off with colours": ("COFF 3 0 0\n" + rows("{} {} {} 255 0 0 255"), SPACE, "1, 2, 3 of 7"),
    "noff": ("nOFF\n2\n3 0 0\n" + rows("{} {}"), PLANE, "OFF"),
    "off, no keyword": ("3 1 3\n" + rows("{} {} {}") + "3 0 1 2\n", SPACE, "OFF"),
    "off, wrapped": ("OFF\n3 1 0\n1.5 -2.25 0 10\n7\n0.5 -0.125 1234.5 -3\n3 0 1 2\n", SPACE,
                     "OFF"),
    "off, on one line": ("OFF\n3 0 0\n" + rows("{} {} {}").replace("\n", " "), SPACE, "OFF"),
    "off, a number a line": ("OFF 300 0 0\n" + rows("{}\n{}\n{}") * 100, SPACE, "OFF"),
    "off, normals below": ("NOFF\n3 1 0\n" + rows("{} {} {}\n0\n0 1") + "3 0 1 2\n", SPACE, "of 6"),
    "off, colours unannounced": ("OFF\n3 0 0\n" + rows("{} {} {} 1 0 0"), SPACE, "1, 2, 3 of 6"),
    "ply, lists between": (PLY + LIST + XYZ.replace("y\n", "y\n" + LIST) + LIST + "end_header\n"
                           "0 1.5 -2.25 2 4 7 0 1 9\n1 8 10 7 0 0.5 0\n"
                           "3 1 2 3 -0.125 1234.5 1 4 -3 2 5 6\n", SPACE, "2 (x), 3 (y), 5 (z)"),
    "obj, continued": (rows("v \\\n{}\\\n {} \\ \n{}") + "f 1 2 3\n", SPACE, "OBJ"),
    "geojson, a height later": (COLLECTION % ",".join(
        POINT % at for at in ["1.5,-2.25", "10,7,340", "-0.125,1234.5"]), PLANE, "has a height"),
    "geojson, a height first": (COLLECTION % ",".join(
        POINT % at for at in ["1.5,-2.25,9", "10,7", "-0.125,1234.5,9"]), PLANE, "has a height"),
    "geojson, heights": (COLLECTION % listed(FEATURE.replace("[{},{}]", "[{},{},{}]")), SPACE,
                         "the height is used"),
    "objects with other keys": ("[%s]" % listed('{{"id":{i},"u":{},"v":{},"ok":true,"town":"a"}}'),
                                PLANE, "2 (u), 3 (v) of 5"),
    "objects, z later": ('[{"x":1.5,"y":-2.25},{"x":10,"y":7,"z":1},{"x":-0.125,"y":1234.5}]',
                         PLANE, "line 1 has the key 'z'"),
    "a count and a radius": ("3 1.5\n" + rows("{} {}"), [["3", "1.5"], *PLANE], "line 1 is taken"),
    "a radius and a count": ("1.5 3\n" + rows("{} {}"), [["1.5", "3"], *PLANE], "line 1 is taken"),
    "named as in WKT": (rows("POINT ({} {})"), PLANE, ""),
    "named in prose": (rows("next point ({} {})"), PLANE, ""),
    "ply": (PLY + XYZ + FACES + "end_header\n" + rows("{} {} {}") + "3 0 1 2\n", SPACE, "PLY"),
    "ply, faces first": ("ply\nformat ascii 1.0\n" + FACES + "element vertex 3\nproperty int red\n"
                         + XYZ + "property list uchar int near\nend_header\n3 0 1 2\n"
                         + rows("9 {} {} {} 1 5"), SPACE, "2 (x), 3 (y), 4 (z)"),
    "obj": ("mtllib a\no b\n" + rows("v {} {} {}\nvn 0 0 1\nvt 0 1") + "f 1/1 2/2 \\\n 3\n", SPACE,
            "OBJ"),
    "obj with colours": (rows("v {} {} {} 1 0 0"), SPACE, "OBJ"),
    "obj in the plane": (rows("v {} {}"), PLANE, "OBJ"),
    "pcd": (PCD + "ascii\n" + rows("8 9 {} {} {}"), SPACE, "3 (x), 4 (y), 5 (z)"),
    "arff": ("% c\n@RELATION r\n@attribute 'a b' REAL\n@attribute c numeric\n@attribute k {1, 2}\n"
             "@data\n" + rows("{},{},1"), PLANE, "1 (a b), 2 (c) of 3"),
    "tsplib, nodes last": ("DIMENSION: 3\nEDGE_WEIGHT_SECTION\n" + "1 2\n" * 300
                           + "DISPLAY_DATA_SECTION\n" + rows("{i} {} {}"), PLANE, "TSPLIB"),
    "tsplib in degrees": ("EDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n" + rows("{i} {} {}"), PLANE,
                          "are degrees"),
    "geojson": (COLLECTION % listed(FEATURE), PLANE, "are degrees"),
    "geojson, sorted keys": (json.dumps(json.loads(COLLECTION % listed(FEATURE)), sort_keys=True,
                                        indent=1), PLANE, "GeoJSON"),
    "geojson sequence": (rows("\x1e" + FEATURE), PLANE, "GeoJSON"),
    "multipoint": ('{"coordinates":[%s],"type":"MultiPoint"}' % listed("[{},{},{}]"), SPACE, "Geo"),
    "arrays": ("[%s]" % listed("[{}, {}, {}]"), SPACE, ""),
    "arrays with names": ("[%s]" % listed('["a", {}, "{}"]'), PLANE, "columns 2, 3 of 3"),
    "objects": ('[{"x":1.5,"y":-2.25,"n":[1]}, {"y":7,"x":1e1,"more":{"x":0}},'
                '{"\\u0078":-0.125,"y":1234.5}]', PLANE, "1 (x), 2 (y)"),
    "in a code fence": ("```json\n[%s]\n```\n" % listed("[{}, {}]"), PLANE, ""),
    "python tuples": ("[%s]" % listed("({}, {})"), PLANE, ""),
    "json lines": (rows('{{"lat":{1},"lng":{0}}}'), PLANE, "are degrees"),
    "as numpy prints": ("[[1.5 -2.25]\n [10. 7.]\n [-0.125 1234.5]]\n", PLANE, ""),
}


@pytest.mark.parametrize("name", READ)
@pytest.mark.parametrize("encoding, line_end", [("utf-8", "\n"), ("utf-16", "\r\n")])
def test_reads_the_points_and_nothing_else(cover, name, encoding, line_end):
    content, expected, note = READ[name]
    points, said = cover(content.replace("\n", line_end).encode(encoding))
    assert points == expected
    assert note in said


def tar():
    content = io.BytesIO()
    with tarfile.open(fileobj=content, mode="w") as archive:
        archive.addfile(tarfile.TarInfo("points.txt"))
    return content.getvalue()


REFUSED = [
    ("in", "3 rbox\n4\n" + rows("{} {} {}"), "line 2: this reads as a count of 4 points"),
    ("in", "2\n2\n1 2\n3\n", "line 4: the last point has 1 of its 2 coordinates"),
    ("in", "2\n2\n1 2\n3 4x\n", "line 4: '4x' is not a number"),
    ("a.node", "2 2 0 0\n" + rows("{i} {} {}"), "line 4: '3 -0.125 1234.5' follows the 2 points"),
    ("in", "4 2 0 0\n" + rows("{i} {} {}"), "count of 4 points, but the file has 3"),
    ("in", "0 2 0 1\n3 1\n1 1 2 0\n", "holds no coordinates; give the .node file"),
    ("in", "3 3 0\n1 1 2 3\n2 2 3 4\n3 1 2 4\n", "holds no coordinates"),
    ("in", "3 0\n1 1 2\n2 2 3\n3 1 3\n", "holds no coordinates"),
    ("a.area", "2\n1 0.5\n2 0.5\n", "holds no coordinates"),
    ("in", "OFF\n4 1 0\n" + rows("{} {} {}") + "3 0 1 2\n", "line 6: '3 0 1 2' has 4 columns"),
    ("in", "OFF\n2 1 0\n" + rows("{} {} {}"), "follows the 2 points that line 2 announces"),
    ("in", "OFF\n.5 .5 .5\n", "line 2: OFF needs the numbers of vertices"),
    ("in", "4OFF\n1 0 0\n1 1 1 2\n", "homogeneous"),
    ("in", PLY + XYZ, "must end with end_header"),
    ("in", PLY + XYZ + "end_header\n" + rows("{} {} {}") * 2, "line 12: more lines than"),
    ("in", PLY + XYZ + "end_header\n1 2 3\n", "line 4: this reads as a count of 3 points"),
    ("in", PLY + "property float u\nend_header\n1\n", "choose them with --columns"),
    ("a.obj", "v 1 2 3\n4 5 6\n", "line 2: '4 5 6' has no keyword"),
    ("in", "v 1 2 3\nv 4 5\n", "line 2: 'v 4 5' has 3 columns"),
    ("in", "@relation r\n@attribute a real\n@data\n{0 1}\n", "sparse ARFF"),
    ("in", '{"type":"Polygon","coordinates":[[[0,0],[1,1]]]}', "and this is a Polygon"),
    ("in", '{"coordinates":[[0,0],[1,1]],\n"type":"LineString"}', "line 2: of GeoJSON only Point"),
    ("in", '{"type":"Point","coordinates":[[0,0]]}', "do not fit the type 'Point'"),
    ("in", '{"type":"Topology","objects":{}}', "TopoJSON"),
    ("in", COLLECTION % "", "no points"),
    ("in", COLLECTION % '{"type":"Feature","geometry":null}', "no position; --skip-empty"),
    ("in", "[[1,2],\n[3,4,5]]", "line 2: point 2 has 3 values, but the first has 2"),
    ("in", "[[1,2],[3,4]", "the file ends before its last bracket"),
    ("in", "[[1,2],[3 4]]", "a comma or a closing bracket is missing"),
    ("in", "[[1,2],[3,true]]", "column 2: 'true' is not a number"),
    ("in", '[[1,2],{"x":1,"y":2}]', "all arrays or all objects"),
    ("in", "[[0.5,0.5,1],[0.1,0.2,1],[0.3,0.1,2],[0.2,0.2,2]]", "may be a label"),
    ("in", '[{"a":1,"b":{"x":2}}]', "which of the columns 1 (a), 2 (b) are coordinates"),
    ("in", PLY + LIST + XYZ + "end_header\n5 1 2 3\n", "line 10: '5' is not the length of a list"),
    ("in", PLY + LIST + XYZ + "end_header\n2 7 1 2 3\n", "line 10: '2 7 1 2 3' has 3 columns"),
    ("a.off", "4 0 0\n" + rows("{} {} {}"), "line 1: this reads as a count of 4 points"),
    ("in", "OFF\n3 1 0\n0 0 0\n1 0\n0 1 0\n3 0 1 2\n", "line 4: '1 0' has 2 columns"),
    ("in", "v 1 2 3 \\\nv 4 5 6\n", "line 1: the rest of this vertex must follow"),
    ("in", "v 1 2 3\nv 4 \\\n", "line 2: the rest of this vertex must follow"),
    ("in", 'WKT,id\n"POINT (0.1 0.2)",10\n"POINT (0.3 0.25)",20\n', "WKT"),
    ("in", "wkt_geom\tsize\nPoint (0.1 0.2)\t10\n", "WKT"),
    ("in", "size,shape\n10,MultiPoint ((0.1 0.2))\n", "WKT"),
    ("in", '{"points":[[1,2]]}', "if 'points' holds the points"),
    ("in", "[" * 100, "the limit of 64 levels"),
    ("in", '{"format":"unitcover-game","version":1}\n', "a recorded game"),
    ("in", b"ply\nformat binary_little_endian 1.0\nend_header\n\0\1", "save it as ASCII PLY"),
    ("in", PCD + "binary\n\0", "binary PCD"),
    ("in", "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n", "this is STL"),
    ("a.STL", bytes(84), "binary STL"),
    ("a.shp", b"\0\0\x27\x0a" + bytes(96), "a shapefile"),
    ("in", "MULTIPOINT (1 2, 3 4)\n", "WKT"),
    ("in", 'id,size,shape\n1,5,"POINT (1 2)"\n', "WKT"),
    ("in", "POINT M (1 2 3)\n", "WKT"),
    ("in", '<?xml version="1.0"?>\n<kml>\n1,2\n', "KML"),
    ("in", "# vtk DataFile Version 2.0\n1 2 3\n", "VTK"),
    ("in", "  0\nSECTION\n  2\nHEADER\n", "DXF"),
    ("in", "p aux sp co 2\nv 1 5 5\nv 2 6 6\n", "DIMACS"),
    ("in", "ncols 2\nnrows 1\ncellsize 1\n5 6\n", "a raster"),
    ("in", b"\x93NUMPY\1\0", "numpy.savetxt"),
    ("in", bz2.compress(b"1 2\n"), "bzcat"),
    ("in", lzma.compress(b"1 2\n"), "xzcat"),
    ("a.tar", tar(), "a tar archive"),
]


@pytest.mark.parametrize("name, content, message", REFUSED, ids=[row[2] for row in REFUSED])
def test_refuses_with_the_cause(cover, name, content, message):
    points, said = cover(content, name=name, status=1)
    assert message in said
    assert points == []


@pytest.mark.parametrize("content", [
    COLLECTION % ('{"type":"Feature","geometry":null},' + listed(FEATURE)
                  + ',{"type":"Feature","geometry":{"type":"Point","coordinates":[]}}'),
    "[[], %s, null]" % listed("[{},{}]"),
    '[{"x":null,"y":null}, %s, {"id":1}]' % listed('{{"x":{},"y":{}}}'),
    "5\nname,x,y\nA,,\n" + rows("B,{},{}") + "C,NA,NA\n",
])
def test_skips_and_counts_rows_with_no_coordinates(cover, content):
    points, said = cover(content, "--skip-empty")
    assert points == PLANE
    assert "skipped 2 rows with no coordinates" in said


@pytest.mark.parametrize("system, position, degrees", [
    ("urn:ogc:def:crs:EPSG::27700", "120,50", False),
    ("http://www.opengis.net/def/crs/EPSG/0/3857", "1,2", False),
    ("urn:ogc:def:crs:OGC:1.3:CRS84", "120,50", True),
    ("EPSG:4326", "120,50", True),
    (None, "120,50", True),
    (None, "120,500300", False),
])
def test_geojson_is_in_degrees_unless_it_shows_otherwise(cover, system, position, degrees):
    crs = system and {"type": "name", "properties": {"name": system}}
    points, said = cover('{"features":[%s],"crs":%s}' % (POINT % position, json.dumps(crs)))
    assert points == [position.split(",")]
    assert ("are degrees" in said) == degrees


def test_a_long_string_of_json_is_passed_over(cover):
    feature = {"x": 1.5, "picture": 'é"\\' * 100000, "y": -2.25}
    assert cover(json.dumps([feature]))[0] == PLANE[:1]


def test_half_a_point_is_not_an_empty_row(cover):
    assert "the cell is empty" in cover("x,y\n1,2\n3,\n", "--skip-empty", status=1)[1]


@pytest.mark.parametrize("name, columns", [("rbox", "1,2"), ("tetgen", "2-3"), ("off", "1,2"),
                                           ("ply", "x,y"), ("obj", "x,y"), ("multipoint", "1,2"),
                                           ("arrays", "1,2"), ("json lines", "lng,lat")])
def test_columns_chooses_in_every_format(cover, name, columns):
    assert cover(READ[name][0], "--columns", columns)[0] == PLANE


def test_json_keeps_every_digit_and_has_no_longest_line(cover):
    generator = random.Random(1)
    expected = [[f"{generator.randrange(10**8, 10**9)}.{generator.randrange(10**8):08}1"
                 for _ in range(2)] for _ in range(30000)]
    assert cover("[%s]" % ",".join(f"[{x},{y}]" for x, y in expected))[0] == expected
