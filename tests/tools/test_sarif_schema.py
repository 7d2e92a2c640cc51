from tests.support.program import PROJECT, TOOLS, ProgramTest


class SarifSchemaTest(ProgramTest):
    def validate(self, report, status):
        schema = next((TOOLS / "sarif-schema").rglob("sarif-2.1.0*.json"))
        driver = PROJECT / "tests/tools/drivers/validate_sarif.mjs"
        done = self.call("node", driver, schema, self.write("report.sarif", report), status=status)
        self.assertEqual(done.stderr, "")

    def test_the_report_is_valid(self):
        odd = self.write("a b%\n\udcff.cron", b"\xff\n")
        report = self.cronlint("--format=sarif", PROJECT / "fixtures/rules", odd.name, "gone", status=2).stdout
        self.assertIn('"fixes"', report)
        self.validate(report, 0)
        self.validate(report.replace('"level":"note"', '"level":"hint"'), 1)
