#include <algorithm>

#include <boost/test/unit_test.hpp>

#include "core/text/ascii.hpp"
#include "tests/support/faulty_job_files.hpp"
#include "tests/support/safe_fixes.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(source_safety_test)

BOOST_AUTO_TEST_CASE(the_check_sees_harm_to_a_script) {
  const JobFile script{
      .lines = {{"set -e"}, {"echo ", "0 1 * * Tue a $(date +%F)", Quoting::shell_double, " >f"}}};
  const auto harm_in = [&](const char* fixed) { return find_file_harm(script, fixed).description; };
  BOOST_TEST(harm_in("set -e\necho \"0 1 * * Tue a \\$(date +\\%F)\" >f\n") == "");
  BOOST_TEST(harm_in("set -e\necho \"0 1 * * Tue a \\$(date +\\\\%F)\" >f\n") == "");
  for (const auto& [fixed, harm] :
       {std::pair{"set -e\necho \"0 2 * * Tue a \\$(date +%F)\" >f\n", "no longer the same"},
        {"set -e\necho \"0 1 * * Tue a $(date +%F)\" >f\n", "syntax around a job"},
        {"set -e\necho \"0 1 * * Tue a \\$(date +%F)\" >g\n", "syntax around a job"},
        {"set -x\necho \"0 1 * * Tue a \\$(date +%F)\" >f\n", "line without a job"},
        {"set -e\n", "number of lines"}}) {
    BOOST_TEST(contains(harm_in(fixed), harm), fixed << harm_in(fixed));
  }
}

BOOST_AUTO_TEST_CASE(the_check_sees_harm_to_a_schedule) {
  JobFile workflow{.lines = {{"cron: ", "1,1 2 * * *", Quoting::yaml_single}}, .service = "github"};
  const auto is_harmed_in = [&](const char* fixed) {
    return !find_file_harm(workflow, fixed).description.empty();
  };
  BOOST_TEST(!is_harmed_in("cron: '1 2 * * *'\n"));
  BOOST_TEST(is_harmed_in("cron: '1 3 * * *'\n"));
  BOOST_TEST(is_harmed_in("cron: \"1\\, 2 * * *\"\n"));
  workflow.lines.front().searched_part = "1,1";
  BOOST_TEST(is_harmed_in("cron: '1 2 * * *'\n"));
  BOOST_TEST(!is_harmed_in("cron: '1,1 02 * * *'\n"));
  workflow.lines.front().is_depended_on = true;
  BOOST_TEST(is_harmed_in("cron: '1,1 02 * * *'\n"));
}

bool has_dependent_text(const JobFile& file) {
  return std::ranges::any_of(file.lines, [](const JobFileLine& line) {
    return line.is_depended_on || !line.searched_part.empty();
  });
}

BOOST_AUTO_TEST_CASE(what_a_file_installs_is_the_same_after_the_safe_fixes) {
  for (const std::string_view source : generated_sources) {
    Choices choices;
    std::size_t fixed_files = 0;
    std::size_t working_jobs = 0;
    std::size_t dependent_files = 0;
    for (int round = 0; round < 150; ++round) {
      const JobFile file = faulty_job_file(source, choices);
      const std::string fixed = with_safe_fixes(file.name, file.text());
      const Harm harm = find_file_harm(file, fixed);
      BOOST_TEST(harm.description.empty(), harm.description << "\n"
                                                            << file.text() << "became\n"
                                                            << fixed);
      if (fixed != file.text()) {
        ++fixed_files;
        working_jobs += harm.working_jobs;
      }
      if (has_dependent_text(file)) {
        ++dependent_files;
      }
    }
    // Without these the property could hold because nothing was at stake.
    BOOST_TEST(fixed_files >= 35U, source << " had only " << fixed_files << " files fixed");
    BOOST_TEST(working_jobs >= 8U, source << " had only " << working_jobs << " working jobs");
    BOOST_TEST(dependent_files >= 12U, source << " had only " << dependent_files << " dependents");
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
