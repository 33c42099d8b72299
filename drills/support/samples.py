"""Valid files for the routes that take an upload."""
import io
import zipfile

AGES = range(20, 60)
MORTALITY = "age,qx\n" + "".join(f"{age},{0.0002 * 1.08 ** (age - 20):.6f}\n" for age in AGES)
XTBML = ('<XTbML><ContentClassification><TableName>Drill</TableName></ContentClassification><Table><MetaData>'
         '<ScalingFactor>0</ScalingFactor><AxisDef id="Age"><ScaleType>Age</ScaleType></AxisDef></MetaData>'
         '<Values><Axis>' + "".join(f'<Y t="{age}">{0.0002 * 1.08 ** (age - 20):.6f}</Y>' for age in AGES)
         + "</Axis></Values></Table></XTbML>")
SCENARIOS = "scenario,year 1,year 2,year 3\n1,8%,-2%,11%\n2,-15%,6%,4%\n3,1%,2%,3%\n"
POLICIES = ("id,product,age,sex,sumAssured,premium,count,durationMonths,fund\n"
            "A1,TERM-40,30,male,200000000,,1,36,\nA2,SAVER-LINK,41,female,300000000,15000000,1,60,58000000\n")
LAPSES = "year,lapse rate\n1,15%\n2-5,8%\n6+,3%\n"
IMPROVEMENT = "age,improvement\n" + "".join(f"{age},1.5%\n" for age in AGES)
PREMIUM_RATES = "age,10,20\n" + "".join(f"{age},{age + 70},{age + 20}\n" for age in AGES)
HISTORY = "date,close\n" + "".join(f"{2000 + month // 12}-{month % 12 + 1:02}-28,{100 + month * 7 % 31 + month}\n"
                                   for month in range(60))


def sheet(csv):
    def cell(place, text):
        if text[0].isalpha():
            return f'<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>'
        return f'<c r="{place}"><v>{text}</v></c>'

    rows = "".join(f'<row r="{number}">' + "".join(cell(f"{column}{number}", text) for column, text
                                                   in zip("ABCD", line.split(","))) + "</row>"
                   for number, line in enumerate(csv.splitlines(), 1))
    return ('<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
            f"<sheetData>{rows}</sheetData></worksheet>").encode()


def workbook(worksheet):
    """The least that is an xlsx file, around one sheet's XML."""
    base = "http://schemas.openxmlformats.org"
    relations = f"{base}/officeDocument/2006/relationships"
    media = "application/vnd.openxmlformats-officedocument.spreadsheetml"

    def relation(kind, target):
        return (f'<Relationships xmlns="{base}/package/2006/relationships">'
                f'<Relationship Id="r1" Type="{relations}/{kind}" Target="{target}"/></Relationships>')

    parts = {
        "[Content_Types].xml": f'<Types xmlns="{base}/package/2006/content-types"><Default Extension="rels"'
                               ' ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
                               f'<Override PartName="/xl/workbook.xml" ContentType="{media}.sheet.main+xml"/>'
                               f'<Override PartName="/xl/sheet.xml" ContentType="{media}.worksheet+xml"/></Types>',
        "_rels/.rels": relation("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": relation("worksheet", "sheet.xml"),
        "xl/workbook.xml": f'<workbook xmlns="{base}/spreadsheetml/2006/main" xmlns:r="{relations}">'
                           '<sheets><sheet name="Rates" sheetId="1" r:id="r1"/></sheets></workbook>',
        "xl/sheet.xml": worksheet,
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return packed.getvalue()


TABLES = [MORTALITY.encode(), XTBML.encode(), workbook(sheet(MORTALITY))]

# For each route, its files and the other fields of its form.
FORMS = {
    "tables/preview": (TABLES, {}),
    "tables/import": (TABLES, {"code": "DRILL-TABLE", "source": "Drill", "unit": "decimal"}),
    "scenario-sets/preview": ([SCENARIOS.encode()], {"valuesAre": "returns"}),
    "scenario-sets/import": ([SCENARIOS.encode()], {"code": "DRILL-SET", "valuesAre": "returns", "periodsPerYear": 1}),
    "policy-lists": ([POLICIES.encode()], {"name": "Drill", "badRows": "skip"}),
    "files/lapses/preview": ([LAPSES.encode()], {"keyColumn": "A"}),
    "files/improvement/preview": ([IMPROVEMENT.encode()], {"separator": "comma"}),
    "files/premium-rates/preview": ([PREMIUM_RATES.encode()], {"per": 1000}),
    "files/history/preview": ([HISTORY.encode()], {"valuesAre": "prices", "encoding": "UTF-8"}),
}
