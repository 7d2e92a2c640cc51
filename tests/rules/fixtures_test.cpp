#include <set>

#include "linter/report/formats.hpp"
#include "linter/report/reporter.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/files.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(fixtures_test)

std::string text_report(const std::string& name, const SourceText& source) {
  const std::vector<Diagnostic> diagnostics = diagnose(encode(source), settings_for(name));
  return make_text_reporter({})->render({name, source, diagnostics});
}

/// A `# raises: RULE...` or `# clean` comment, and the lines up to the next one.
struct MarkedLines {
  std::string stated;
  std::string raised;
  int entries = 0;
  std::size_t line = 1;
};

std::vector<MarkedLines> read_marks(const SourceText& source,
                                    const std::vector<Diagnostic>& diagnostics) {
  std::vector<MarkedLines> marks{1};
  auto diagnostic = diagnostics.begin();
  std::size_t number = 0;
  bool continues = false;
  const LineIndex lines(source.text);
  for (const std::string_view written : split(source.text, '\n')) {
    const std::string_view line = trim(written.substr(0, written.find('\r')));
    ++number;
    if (line.starts_with("# raises: ") || line == "# clean") {
      marks.push_back(
          {line == "# clean" ? "" : std::string(line.substr(line.find(':') + 1)), "", 0, number});
    }
    marks.back().entries += !line.empty() && !line.starts_with('#') && !continues ? 1 : 0;
    continues = line.ends_with('\\');
    for (; diagnostic != diagnostics.end() && lines.line_of(diagnostic->span.begin) == number;
         ++diagnostic) {
      marks.back().raised += " " + diagnostic->rule;
    }
  }
  return marks;
}

/// No refresh rewrites these, so none can bless a regression.
BOOST_AUTO_TEST_CASE(each_line_raises_what_its_mark_says) {
  for (const std::filesystem::path& path : files_below("fixtures/rules")) {
    if (path.extension() != ".cron") {
      continue;
    }
    const auto marks = read_marks(decode(content_of(path)),
                                  diagnose(content_of(path), settings_for(path.filename())));
    for (const MarkedLines& mark : marks) {
      BOOST_TEST_CONTEXT(path.filename() << " line " << mark.line) {
        BOOST_TEST(mark.raised == mark.stated);
        BOOST_TEST(mark.entries <= (&mark == marks.data() ? 0 : 1),
                   "a line has no mark of its own");
      }
    }
  }
}

/// RULE.cron has its diagnostics in RULE.expected, and what all fixes make of it in RULE.fixed.
BOOST_AUTO_TEST_CASE(faulty_files) {
  std::set<std::string> covered;
  for (std::filesystem::path path : files_below("fixtures/rules")) {
    if (path.extension() != ".cron") {
      continue;
    }
    const std::string name = path.filename();
    const std::string rule = *covered.insert(name.substr(0, name.find('.'))).first;
    const SourceText source = decode(content_of(path));
    const std::string report = text_report(name, source);
    BOOST_TEST(contains(report, "[" + rule + "]"), name << " does not raise its rule");
    check_stored(path.replace_extension("expected"), report);

    const auto fixed = fix_all(source, settings_for(name), Safety::unsafe);
    check_stored(path.replace_extension("fixed"), fixed->count == 0 ? "" : encode(fixed->source));
    for (const Diagnostic& left : fixed->report.diagnostics) {
      BOOST_TEST((!left.fix && contains(report, "[" + left.rule + "]")),
                 name << " after fixing: " << left.message);
    }
    BOOST_CHECK_NO_THROW(fuzz_lint(encode(source)));
  }
  for (const RuleType& type : builtin_rules().types()) {
    BOOST_TEST((type.info->family == "host" || covered.contains(std::string(type.info->name))),
               type.info->name << " has no fixture");
  }
}

BOOST_AUTO_TEST_CASE(clean_files) {
  for (const std::filesystem::path& path : files_below("fixtures/clean")) {
    BOOST_TEST(text_report(path.filename(), decode(content_of(path))) == "");
  }
}

BOOST_AUTO_TEST_CASE(a_badly_saved_file_gets_one_more_diagnostic_than_its_twin) {
  const std::string clean = "# café\n\nA=$B\n60 2 * * * /opt/a\n0 2 * * * echo 5%\n";
  const auto with_endings = [&](std::string_view ending) {
    const auto lines = split(clean, '\n');
    return join({lines.begin(), lines.end()}, ending);
  };
  for (const SourceText& twin :
       {SourceText{clean, Encoding::utf8_marked, true},
        SourceText{clean, Encoding::utf16_little, true},
        SourceText{clean, Encoding::utf16_big, false}, SourceText{with_endings("\r\n")},
        SourceText{with_endings("\r")}}) {
    const std::string report = text_report("a", twin);
    BOOST_TEST(report.substr(report.find('\n') + 1) == text_report("a", {clean}));
    BOOST_TEST(encode(fix_all(twin, settings_for(), Safety::safe)->source) == clean);
  }
}

BOOST_AUTO_TEST_CASE(what_the_fuzzers_start_from_and_have_found) {
  for (const std::filesystem::path& path : files_below("fixtures/fuzz")) {
    if (const FuzzTarget target = find_fuzz_target(path.parent_path().filename().string())) {
      BOOST_TEST_CONTEXT(path) {
        BOOST_CHECK_NO_THROW(target(content_of(path)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_file_in_two_encodings_is_named_and_left_alone) {
  const std::string wide =
      encode({"0 3 * * * /opt/a\n0 4 * * * /opt/b\n", Encoding::utf16_little, true});
  for (const std::string& bytes :
       {wide + "0 5 * * * /opt/cc\n", wide + "0 5 * * * /opt/c\n", wide + "A=1\n",
        wide.substr(0, 2) + "0 5 * * * /opt/cc\n", "0 5 * * * /opt/cc\n" + wide.substr(2),
        join({wide, wide}, "0 5 * * * /opt/cc\n")}) {
    BOOST_TEST(contains(diagnose(bytes).at(0).message, "partly UTF-16"));
    BOOST_TEST(encode(fix_all(decode(bytes), settings_for(), Safety::unsafe)->source) == bytes);
  }
  const std::string chinese = "0 3 * * * /opt/a # 每天早上备份数据库并且发送通知邮件\n";
  BOOST_TEST(decode(encode({chinese, Encoding::utf16_little, true})).text == chinese);
}

BOOST_AUTO_TEST_CASE(a_carriage_return_is_a_fault_only_where_it_does_harm) {
  for (const char* text : {"0 9 * * 1 tr -d \"\r\" < /a > /b\n", "@daily printf 'a\r1 b'\n",
                           "@daily a\n@daily tr -d '\r'\n", "# a\rb\n@daily a\n"}) {
    BOOST_TEST(rules_in(text) == "", text);
  }
  for (const char* text : {"@daily sed s/\r// /a\n", "# a\r@daily a\n@daily b\n"}) {
    BOOST_TEST(rules_in(text) == "carriage-return", text);
    BOOST_TEST(!diagnose(text).at(0).fix, text);
  }
  BOOST_TEST((diagnose("# a\r\n@daily a\n").at(0).severity == Severity::note));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
