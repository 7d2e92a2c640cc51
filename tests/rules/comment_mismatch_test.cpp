#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(comment_mismatch_test)

/// What comment-mismatch quotes; empty where it is quiet.
std::string quoted_claim(const std::string& text) {
  for (const Diagnostic& diagnostic : diagnose(text)) {
    if (diagnostic.rule == "comment-mismatch") {
      return std::string(diagnostic.related.value().span.of(text));
    }
  }
  return {};
}

struct Comment {
  std::string words;
  std::string right;
  std::string wrong;
  std::string claim;
};

BOOST_AUTO_TEST_CASE(a_claim_holds_of_one_schedule_and_not_of_another) {
  for (const auto& [words, right, wrong, claim] : std::vector<Comment>{
           {"Poll the queue every 20 min", "7,27,47 * * * *", "20 * * * *", "every 20 min"},
           {"every 6h, on weekdays", "0 6,12,18 * * 1-5", "0 6,12,18 * * *",
            "every 6h, on weekdays"},
           {"Sync every other hour", "5 1-23/2 * * *", "5 * * * *", "every other hour"},
           {"Prune twice per day", "0 8,21 * * *", "0 8 * * *", "twice per day"},
           {"Weekly vacuum", "0 3 1,8,15,22 * *", "0 3 * * *", "Weekly"},
           {"reindex nightly", "0 14 * * 1-5", "0 2 * * 0", "nightly"},
           {"Mail the digest every day", "0 7 * * *", "0 7 * * 1-5", "every day"},
           {"Rotate keys at 4:20", "20 9 * * *", "4 20 * * *", "at 4:20"},
           {"3 A.M. export", "5 3 * * *", "3 0 * * *", "3 A.M."},
           {"Invoices at 9am IST on Tuesdays", "30 3 * * 2", "30 3 * * 3",
            "at 9am IST on Tuesdays"},
           {"Fridays at 6pm PST", "0 2 * * 6", "0 2 * * 4", "Fridays at 6pm PST"},
           {"Sunday night", "0 1 * * 1", "0 1 * * 6", "Sunday night"},
           {"Bill on the 5th of every month", "0 6 5 * *", "0 6 * 5 *",
            "on the 5th of every month"},
           {"Close the books monthly", "0 23 28-31 * *", "0 23 * * 1", "monthly"},
           {"Ping at :40 past every hour", "40 * * * *", "4 * * * *", "at :40 past every hour"},
           {"every 10 minutes between 8 and 18", "*/10 8-18 * * *", "*/10 * * * *",
            "every 10 minutes between 8 and 18"},
           {"Payroll every other Friday", "0 9 * * 5", "0 9 * * 4", "every other Friday"},
           {"Daily at 7am. It runs again at 7pm.", "0 7,19 * * *", "0 7,13,19 * * *",
            "Daily at 7am"}}) {
    BOOST_TEST_CONTEXT(words) {
      BOOST_TEST(quoted_claim(fmt::format("# {}\n{} /opt/job\n", words, right)) == "");
      BOOST_TEST(quoted_claim(fmt::format("# {}\n{} /opt/job\n", words, wrong)) == claim);
      BOOST_TEST(quoted_claim(fmt::format("{} /opt/job # {}\n", wrong, words)) == claim);
    }
  }
}

BOOST_AUTO_TEST_CASE(what_is_no_claim) {
  for (const char* words : {"m h dom mon dow command",
                            "day of week (0 - 6) (Sunday = 0)",
                            "minute 0-59",
                            "Sun to Sat",
                            "an hour after the import",
                            "drop carts older than 14 days",
                            "compute monthly top sellers",
                            "totals for each day",
                            "keep one snapshot every week",
                            "the exchange closes at 16:00",
                            "logrotate runs daily at 06:25, so wait for it",
                            "not every hour: too slow",
                            "was every 5 minutes",
                            "Hourly would be wasteful",
                            "daily, weekly and monthly tasks",
                            "see /etc/cron.daily/apt",
                            "calls sync-hourly.sh --daily",
                            "needs version 2.10",
                            "Tous les jours à 9h00",
                            "jeden Tag um 4:15",
                            "Tidies up, and mails a report on Fridays",
                            "sat solver",
                            "Daily totals",
                            "24/7 monitoring",
                            "every 30 seconds"}) {
    BOOST_TEST(quoted_claim(fmt::format("# {}\n*/12 3-5 * * 2,4 /opt/job\n", words)) == "", words);
  }
}

BOOST_AUTO_TEST_CASE(the_times_of_another_job_accuse_nothing) {
  const auto claim_in = [](const char* words) {
    return quoted_claim(fmt::format("# {}\n20 5-23 * * * /opt/job\n", words));
  };
  for (const char* words :
       {"The snapshots run at 01:00 and 01:30 UTC, so keep clear of them.",
        "The backup job runs daily at 02:00. Start after it.",
        "Backups at 02:00, so we stay out of the night", "Maintenance is done on Sundays; avoid it",
        "Exports run at 03:00.\n# This one comes later.", "The other jobs run at 01:00",
        "Another job runs every 5 minutes", "after the 02:00 backup", "avoid 03:00",
        "Stay clear of the dump at 03:00", "Clashes with the import at 04:00"}) {
    BOOST_TEST(claim_in(words) == "", words);
  }
  for (const char* words :
       {"Snapshots run at 01:00", "Snapshot at 01:00 to avoid the peak", "Clear the cache at 01:00",
        "Snapshot at 01:00, so that it is fresh", "Run the export at 01:00, and wait for the lock",
        "Sync the other mirror at 01:00"}) {
    BOOST_TEST(claim_in(words) == "at 01:00", words);
  }
}

BOOST_AUTO_TEST_CASE(a_comment_belongs_to_one_job) {
  const std::string job = "*/10 * * * * /opt/a\n";
  for (const std::string& text :
       {"# every hour\n\n" + job, "# every hour\nA=1\n" + job,
        "# every hour\n#0 * * * * /opt/old\n" + job, "# every hour\n#\n# the cache\n" + job,
        "# every hour\n0 * * * * /opt/b\n" + job, "# every hour\n" + job + "5 3 * * * /opt/b\n",
        "# every hour\n# m h dom mon dow command\n" + job}) {
    BOOST_TEST(quoted_claim(text) == "", text);
  }
  for (const std::string& text :
       {"# ---\n# every hour\n# ---\n" + job, "# every hour\r\n# (the cache)\r\n" + job,
        "#0 1 * * * /opt/old\n# every hour\n" + job + "*/10 * * * * /opt/b\n"}) {
    BOOST_TEST(quoted_claim(text) == "every hour", text);
  }
}

BOOST_AUTO_TEST_CASE(it_is_quiet_where_the_cause_is_named_or_the_command_decides) {
  BOOST_TEST(rules_in("# every 6 hours\n* */6 * * * /opt/a\n") == "every-minute-of-hour");
  BOOST_TEST(rules_in("# at 03:30\n0 3 * * * sleep 1800 && /opt/a\n") == "");
  BOOST_TEST(rules_in("# monthly\n0 3 * * 0 [ $(date +\\%d) -le 7 ] && /opt/a\n") == "");
  BOOST_TEST(rules_in("0 3 * * * echo '# every hour'\n") == "");
}

BOOST_AUTO_TEST_CASE(no_zone_excuses_a_time_in_the_zone_of_the_job) {
  const std::string job = "# daily at 04:00 UTC\n0 5 * * * /opt/a\n";
  BOOST_TEST(quoted_claim(job) == "");
  BOOST_TEST(quoted_claim("# cronlint: dialect=cronie\nCRON_TZ=UTC\n" + job) ==
             "daily at 04:00 UTC");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
