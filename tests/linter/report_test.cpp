#include <map>

#include <boost/test/unit_test.hpp>

#include "core/text/ascii.hpp"
#include "linter/report/diff.hpp"
#include "linter/report/formats.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(report_test)

BOOST_AUTO_TEST_CASE(each_format_keeps_a_users_text_as_text) {
  const SourceText source{"é\tbad\n"};
  const std::vector<Diagnostic> diagnostics{{"own", Severity::note, {3, 6}, "a <b> {c} \"d\" 5%"}};
  const std::map<std::string_view, std::vector<std::string>> expected{
      {"text", {"a,&.cron:1:3: note: a <b> {c} \"d\" 5% [own]\n"}},
      {"rich", {"    1 | é", "^^^\n"}},
      {"json",
       {R"("message":"a <b> {c} \"d\" 5%")", R"("start":{"line":1,"column":3,"offset":3})"}},
      {"sarif", {"{{c}}", R"("uri":"a%2C%26.cron")", R"("startColumn":3)"}},
      {"github", {"::notice ", "file=a%2C&.cron", "5%25"}},
      {"gitlab", {R"("path":"a,&.cron")", R"("check_name":"own")"}},
      {"checkstyle", {"a,&#38;.cron", "&#60;b&#62; {c} &#34;d&#34;", R"(severity="info")"}}};
  for (const Format& format : formats) {
    const std::string report = format.make_reporter({})->render({"a,&.cron", source, diagnostics});
    for (const std::string& part : expected.at(format.name)) {
      BOOST_TEST(contains(report, part), report << " lacks " << part);
    }
  }
}

BOOST_AUTO_TEST_CASE(diffs) {
  struct Case {
    std::string before;
    std::string after;
    std::string hunks;
  };
  const std::string gap = "1\n2\n3\n4\n5\n6\n7\n";
  for (const auto& [before, after, hunks] : std::vector<Case>{
           {"a\nb\n", "a\nc\n", "@@ -1,2 +1,2 @@\n a\n-b\n+c\n"},
           {"a\nb\n", "a\nn\nb\n", "@@ -1,2 +1,3 @@\n a\n+n\n b\n"},
           {"a\nb", "a\nb\n", "@@ -1,2 +1,2 @@\n a\n-b\n\\ No newline at end of file\n+b\n"},
           {"a\r\nb\n", "a\nb\n", "@@ -1,2 +1,2 @@\n-a\r\n+a\n b\n"},
           {"a\n" + gap + "b\n", "c\n" + gap + "d\n",
            "@@ -1,4 +1,4 @@\n-a\n+c\n 1\n 2\n 3\n@@ -6,4 +6,4 @@\n 5\n 6\n 7\n-b\n+d\n"}}) {
    BOOST_TEST(unified_diff("f", before, after) == "--- a/f\n+++ b/f\n" + hunks);
  }
  BOOST_TEST(unified_diff("f", gap, gap) == "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
