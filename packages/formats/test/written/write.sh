#!/bin/sh
# Has LibreOffice save some of the tables of write.py again, and one with formulas, percentages and a date.
set -e
mkdir -p libreoffice
cd libreoffice
convert() { format=$1; shift; soffice --headless --convert-to "$format" "$@" >/dev/null; }
python3 - <<'END'
import datetime
import openpyxl

book = openpyxl.Workbook()
sheet = book.active
sheet.append(["Places", datetime.date(2024, 5, 1)])
sheet.append([])
sheet.append(["Student", "Lab", "Clinic", "Total"])
for row, (name, share) in enumerate([("Ana", 0.5), ("Bo", 0.75), ("Chen", 0.25), ("Dara", 0.5)], 4):
    sheet.append([name, share, f"=1-B{row}", f"=B{row}+C{row}"])
    sheet[f"B{row}"].number_format = sheet[f"C{row}"].number_format = "0%"
sheet.append(["Total", "=SUM(B4:B7)", "=SUM(C4:C7)", "=SUM(D4:D7)"])
book.save("../seats-formulas.xlsx")
END
convert xlsx ../seats-formulas.xlsx ../python/graph-own.csv ../python/graph-pivot.csv ../python/costs-blank.csv
convert csv ../seats-formulas.xlsx
convert 'txt:Text - txt - csv (StarCalc):9,34,65535,1,,0,true' ../seats-formulas.xlsx ../python/graph-pivot.xlsx
convert ods ../python/seats.csv && mv seats.ods named-opendocument.ods
convert xls ../python/seats.csv && mv seats.xls named-excel.xls
rm ../seats-formulas.xlsx
