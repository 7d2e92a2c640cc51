#include <boost/test/unit_test.hpp>

#include "tests/support/linting.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(checker_test)

/// Each line that begins with "job " has a job in a shell word.
std::vector<Piece> find_quoted_jobs(const SourceText& file, const Settings& settings) {
  std::vector<Piece> pieces;
  for (std::size_t begin = 0; (begin = file.text.find("job ", begin)) != std::string::npos;) {
    begin += 4;
    MappedText job = shell::unquote(file.text, {}, {begin, file.text.find('\n', begin)});
    Piece& piece = pieces.emplace_back(Piece{settings, SourceText{job.text}, job.map});
    piece.settings.scope = Scope::line;
  }
  return pieces;
}

constexpr Source quoted_jobs{"quoted", find_quoted_jobs};

BOOST_AUTO_TEST_CASE(pieces_are_checked_fixed_and_listed_in_their_file) {
  const SourceText file{
      "no crontab\njob '0 9 * * Tues a'\nnor this\njob \"0 9 * * * a \\\"b\\\" +%F\"\n"};
  const Checker checker{&quoted_jobs, settings_for()};
  const auto report = checker.check(file);
  BOOST_REQUIRE(report->diagnostics.size() == 2U);
  BOOST_TEST(report->diagnostics.front().span.of(file.text) == "Tues");
  BOOST_TEST(report->diagnostics.back().span.of(file.text) == "%");
  BOOST_TEST(checker.fix(file, Safety::unsafe)->source.text ==
             "no crontab\njob '0 9 * * Tue a'\nnor this\njob \"0 9 * * * a \\\"b\\\" +\\\\%F\"\n");
  std::string schedules;
  checker.for_each_entry(file, [&](const FileEntry& found) {
    (schedules += found.map.to_origin(found.scan.entry.job.schedule_span).of(file.text)) += ';';
    return true;
  });
  BOOST_TEST(schedules == "0 9 * * Tues;0 9 * * *;");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
