#include <span>

#include <boost/crc.hpp>
#include <fmt/format.h>

#include "core/schedule/parser.hpp"
#include "linter/commands/lone_schedule.hpp"
#include "rules/engine/engine.hpp"
#include "tests/support/files.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(daemon_tables_test)

std::string checksum_of_runs(const Timetable& timetable) {
  std::vector<std::string> stamps;
  for (const Instant run : Runs(to_recurrence(timetable), {}, at("2026-12-31T23:59:59Z"))) {
    stamps.push_back(Zone{}.format(run).substr(0, 19));
    if (stamps.size() == 60) {
      break;
    }
  }
  const std::string joined = join(stamps, " ");
  boost::crc_32_type checksum;
  checksum.process_bytes(joined.data(), joined.size());
  return fmt::format("{:08x}", checksum.checksum());
}

Timetable held_timetable(std::string_view reading) {
  const std::vector<Span> words = split_fields(reading);
  Schedule schedule;
  parse_fields(reading, std::span(words).first(5), FieldKind::minute, schedule);
  Timetable timetable = timetable_of(schedule);
  for (const Field& field : schedule.fields()) {
    timetable[field.kind] = field.span.of(reading) == "none" ? ValueSet{} : timetable[field.kind];
  }
  timetable.day_logic = reading.ends_with("or") ? DayLogic::either : DayLogic::both;
  return timetable;
}

/// The columns are described in docs/dialects.md.
void check_row(const Dialect& dialect, const std::vector<std::string_view>& row) {
  const SourceText expression{std::string(row.at(0))};
  const std::string_view verdict = row.at(2);
  Settings settings = settings_for();
  settings.dialect = dialect.name;
  settings.kind = Kind::user;
  const LoneSchedule lone(expression.text, settings);
  const Reading& reading = lone.reading();
  Severity worst = Severity::note;
  for (const Diagnostic& diagnostic : diagnose(expression.text + " /bin/job\n", settings)) {
    worst = std::max(worst, diagnostic.severity);
  }
  BOOST_TEST_CONTEXT(dialect.name << " '" << expression.text << "'") {
    BOOST_TEST((reading.verdict != Verdict::accepted) == (verdict == "rejected"));
    if (verdict == "rejected") {
      BOOST_TEST((worst == Severity::error));
    } else {
      BOOST_TEST(checksum_of_runs(reading.timetable) == row.at(5));
      BOOST_TEST((verdict == "never" ? worst != Severity::note
                                     : row.at(1) != "plain" || worst != Severity::error));
    }
    if (row.at(1) == "differs") {
      BOOST_TEST((reading.version_difference || reading.counts_weekdays));
    }
    // Messages say what BusyBox runs after it has logged an error.
    if (reading.verdict == Verdict::logged && row.at(6) != "-") {
      BOOST_TEST(checksum_of_runs(reading.timetable) ==
                 checksum_of_runs(held_timetable(row.at(6))));
    }
  }
}

/// Returns the number of rows.
std::size_t check_table(const Dialect& dialect) {
  const std::string table =
      content_of(project_path(fmt::format("fixtures/daemons/{}.tsv", dialect.name)));
  BOOST_TEST(!table.empty(), dialect.name << " has no table");
  std::size_t rows = 0;
  for (const std::string_view line :
       split(std::string_view(table).substr(table.find('\n') + 1), '\n')) {
    if (!line.empty()) {
      check_row(dialect, split(line, '\t'));
      ++rows;
    }
  }
  return rows;
}

BOOST_AUTO_TEST_CASE(every_measured_verdict_holds) {
  std::size_t rows = 0;
  for (const Dialect* implementation : implementations()) {
    rows += check_table(*implementation);
  }
  BOOST_TEST(rows == 10'074U);
}

BOOST_AUTO_TEST_CASE(every_verdict_read_in_the_source_of_dcron_holds) {
  BOOST_TEST(check_table(*find_dialect("dcron")) == 1260U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
