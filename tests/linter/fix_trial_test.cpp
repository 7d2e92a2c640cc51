#include "linter/sources/fix_trial.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "linter/sources/checker.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "tests/support/linting.hpp"
#include "tests/support/sources.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(fix_trial_test)

/// CronJobs in flow style, each with a fix that writes one of `minutes` for its minute.
struct Trial {
  explicit Trial(const std::vector<std::string>& minutes) {
    for (std::size_t count = 0; count < minutes.size(); ++count) {
      file.text += "- {kind: CronJob, spec: {schedule: 0 3 * * *}}\n";
    }
    found = find_cron_jobs(file, {});
    for (const std::string& minute : minutes) {
      const std::vector<Edit> edits{{{0, 1}, minute}};
      const JobSet& job_set = found.all().at(fixes.size());
      fixes.push_back(
          {fixes.size(), "rule", edits, job_set.map.to_origin(Fix{.edits = edits})->edits});
    }
  }

  std::vector<TrialResult> run(std::span<const ProposedFix> chosen) {
    return try_fixes(file.text, found.all(), chosen, [&](const SourceText& fixed) {
      ++readings;
      return std::make_shared<const FoundJobSets>(find_cron_jobs(fixed, {}));
    });
  }

  SourceText file;
  FoundJobSets found;
  std::vector<ProposedFix> fixes;
  std::size_t readings = 0;
};

BOOST_AUTO_TEST_CASE(good_fixes_take_one_reading_and_no_fix_takes_none) {
  Trial trial(std::vector<std::string>(500, "5"));
  trial.run({});
  BOOST_TEST(trial.readings == 0U);
  BOOST_TEST(std::ranges::count(trial.run(trial.fixes), TrialResult::works) == 500);
  BOOST_TEST(trial.readings == 1U);
}

BOOST_AUTO_TEST_CASE(batches_give_the_results_of_trying_each_fix_alone) {
  // In flow style, "1,2" ends the value early and "*/5" breaks the whole document.
  const std::vector<std::string> choices{"5", "1,2", "*/5"};
  for (std::size_t number = 0; number < 243; ++number) {
    std::vector<std::string> minutes;
    for (std::size_t rest = number; minutes.size() < 5; rest /= 3) {
      minutes.push_back(choices[rest % 3]);
    }
    Trial trial(minutes);
    const std::vector<TrialResult> together = trial.run(trial.fixes);
    for (std::size_t index = 0; index < minutes.size(); ++index) {
      BOOST_REQUIRE(together[index] == trial.run({&trial.fixes[index], 1}).front());
      BOOST_REQUIRE((together[index] == TrialResult::works) == (minutes[index] == "5"));
    }
  }
}

BOOST_AUTO_TEST_CASE(one_bad_fix_or_rule_costs_no_other_its_fix) {
  std::vector<std::string> minutes(500, "5");
  minutes[123] = "*/5";
  Trial one(minutes);
  BOOST_TEST(std::ranges::count(one.run(one.fixes), TrialResult::works) == 499);

  for (std::size_t index = 1; index < minutes.size(); index += 2) {
    minutes[index] = "*/5";
  }
  Trial many(minutes);
  for (ProposedFix& fix : many.fixes) {
    fix.rule = fix.in_job_set.front().replacement;
  }
  BOOST_TEST(std::ranges::count(many.run(many.fixes), TrialResult::works) == 250);
  BOOST_TEST(many.readings == most_trial_readings);
}

Checker checker_for(const std::string& path, const SourceText& file) {
  return embedded_checker(file, settings_for(path)).value();
}

std::string times(std::size_t count, const std::string& text) {
  std::string all;
  for (std::size_t number = 0; number < count; ++number) {
    all += fmt::format(fmt::runtime(text), number);
  }
  return all;
}

BOOST_AUTO_TEST_CASE(every_job_of_a_large_file_is_fixed) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"a.yaml", times(10'000, "---\nkind: CronJob\nspec:\n  schedule: 0 3 * * 7\n")},
      {"a.yml", times(1000, "- cron:\n    minute: 5\n    job: /opt/{} $(date +%F)\n")},
      {"a.sh", "crontab - <<'END'\n" + times(1000, "5 * * * * /opt/{} $(date +%F)\n") + "END\n"}};
  for (const auto& [path, text] : files) {
    const SourceText file{text};
    const auto fixed = checker_for(path, file).fix(file, Safety::unsafe);
    BOOST_TEST(fixed->count >= 1000U, path);
    BOOST_TEST(fixed->report.diagnostics.empty(), path);
  }
}

BOOST_AUTO_TEST_CASE(reaching_the_limit_on_readings_is_told) {
  // The fix is "5,6,0,1", whose commas would end the value.
  const SourceText file{times(100, "- {{kind: CronJob, spec: {{schedule: 0 3 * * 5-1}}}}\n")};
  const auto report = checker_for("a.yaml", file).check(file);
  const auto tells = [](const Diagnostic& each) { return contains(each.message, "40 readings"); };
  BOOST_TEST(std::ranges::count_if(report->diagnostics, tells) == 1);
}

BOOST_AUTO_TEST_CASE(a_caller_may_do_without_fixes) {
  const SourceText manifest{"kind: CronJob\nspec:\n  schedule: 0 3 * * 7\n"};
  for (auto [checker, file] : {std::pair{checker_for("a.yaml", manifest), manifest},
                               {Checker{}, SourceText{"@daily date +%F\n"}}}) {
    const Diagnostic with_fix = checker.check(file)->diagnostics.at(0);
    checker.fix_context.wants_fixes = false;
    const Diagnostic without = checker.check(file)->diagnostics.at(0);
    BOOST_TEST(with_fix.fix.has_value());
    BOOST_TEST(!without.fix.has_value());
    BOOST_TEST(without.message == with_fix.message);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
