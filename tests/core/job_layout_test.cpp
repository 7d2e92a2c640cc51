#include "core/crontab/job_layout.hpp"

#include <utility>

#include <boost/test/unit_test.hpp>

#include "tests/support/random_schedules.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(job_layout_test)

/// The schedule's words joined by '|', after a letter for the form; "none" for a line that is no
/// job.
std::string laid_out(std::string_view line, std::string_view dialect, Kind kind = Kind::user,
                     decltype(&lay_out_job) lay_out = lay_out_job) {
  JobLayout layout;
  if (!lay_out(line, {0, line.size()}, *find_dialect(dialect), kind, true, layout)) {
    return "none";
  }
  std::string text{std::string_view("=<>@?").at(static_cast<std::size_t>(layout.form))};
  for (const Span word : layout.words) {
    (text += '|') += word.of(line);
  }
  return text;
}

BOOST_AUTO_TEST_CASE(which_words_are_the_schedule) {
  for (const auto& [line, expected] :
       std::vector<std::pair<std::string, std::string>>{{"0 2 * * * /opt/a", "=|0|2|*|*|*"},
                                                        {"0 2 * * /opt/a", "<|0|2|*|*"},
                                                        {"0 0 2 * * * /opt/a", ">|0|0|2|*|*|*"},
                                                        {"0 2 * * MON-FRI a", "=|0|2|*|*|MON-FRI"},
                                                        {"0, 30 2 * * * a", "=|0, 30|2|*|*|*"},
                                                        {"0 2 * * 1 - 5 a", "=|0|2|*|*|1 - 5"},
                                                        {"0 2 * * * 7z a", "=|0|2|*|*|*"},
                                                        {"-0 2 * * * a", "=|0|2|*|*|*"},
                                                        {"\"0 2 * * *\" a", "=|0|2|*|*|*"},
                                                        {"@daily a", "@|@daily"},
                                                        {"@every 5m a", "@|@every|5m"},
                                                        {"__WHEN__ a", "?|__WHEN__"},
                                                        {"/opt/a --all", "none"},
                                                        {"every day at 9 a", "none"},
                                                        {"2 apples", "none"}}) {
    BOOST_TEST(laid_out(line, "generic") == expected);
  }
  BOOST_TEST(laid_out("0 0 2 * * * * a", "supercronic") == "=|0|0|2|*|*|*|*");
  BOOST_TEST(laid_out("0 2 * * * 0 /opt/a", "generic", Kind::system) == "=|0|2|*|*|*");
}

BOOST_AUTO_TEST_CASE(the_short_cut_changes_nothing) {
  const std::vector<std::string_view> words =
      WordList(
          "* * * 0 0 5 1-5 */5 1,2 1, ,2 - 5- /5 1.5 *+ ** */ sun mon,tue sat-sun fri#2 mon, sat-x "
          "tue.sh wed/2 root a /opt/a /5/a $A __A__ jan L sunday tar find")
          .all();
  RandomSchedules random(7);
  for (int round = 0; round < 30'000; ++round) {
    std::string line;
    for (int count = 0; count < 7; ++count) {
      (line += count == 0 ? "" : " ") += words.at(static_cast<std::size_t>(random.between(
          0, count < 5 && round % 3 != 0 ? 17 : static_cast<int>(words.size()) - 1)));
    }
    const Kind kind = round % 2 == 0 ? Kind::user : Kind::system;
    if (laid_out(line, "generic", kind) != laid_out(line, "generic", kind, lay_out_any_job)) {
      BOOST_FAIL(line);
    }
  }
  BOOST_TEST(laid_out("0 2 * * * a", "generic", Kind::user, lay_out_any_job) == "=|0|2|*|*|*");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
