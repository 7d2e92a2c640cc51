#include "tests/support/daemon_model.hpp"

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "tests/support/files.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(daemon_model_test)

std::string as_json_string(std::string_view text) {
  std::string json = "\"";
  for (const char byte : text) {
    if (byte == '\r') {
      json += "\\r";
    } else if (byte == '\t') {
      json += "\\t";
    } else if (byte == '\0') {
      json += "\\u0000";
    } else if (contains("\\\"", byte)) {
      json += {'\\', byte};
    } else {
      json += byte;
    }
  }
  return json + '"';
}

/// The commands that the model loads from a measured file, as files.jsonl writes them.
std::string commands_as_json(const std::string& path, std::string_view daemon) {
  const HostAccounts measuring_host{[](std::string_view user) { return user == "root"; },
                                    [](std::string_view group) { return group == "wheel"; }};
  const Kind kind = contains(path, "system/") ? Kind::system : Kind::user;
  const auto jobs = load_crontab(content_of(project_path(path)), daemon, kind, measuring_host);
  if (!jobs) {
    return "null";
  }
  std::vector<std::string> commands;
  for (const LoadedJob& job : *jobs) {
    commands.push_back(as_json_string(job.command));
  }
  return "[" + join(commands, ", ") + "]";
}

/// Holds the model to a files.jsonl, and returns how many results it compared. A row names its file
/// relative to `folder`, and has `opening` between a daemon's name and the commands.
std::size_t compare_with(std::string_view table, const std::string& folder,
                         std::string_view opening) {
  const std::string rows = content_of(project_path(table));
  std::size_t compared = 0;
  for (const std::string_view row : split(rows, '\n')) {
    for (const std::string_view daemon : modelled_daemons) {
      const std::string key = fmt::format("\"{}\": {}", daemon, opening);
      if (contains(row, key)) {
        const std::string path = folder + std::string(split(row, '"').at(3));
        const std::string loaded = commands_as_json(path, daemon);
        BOOST_TEST(contains(row, key + loaded), daemon << " " << path << " " << loaded);
        ++compared;
      }
    }
  }
  return compared;
}

BOOST_AUTO_TEST_CASE(it_loads_what_the_linux_daemons_were_measured_to_load) {
  BOOST_TEST(compare_with("fixtures/daemons/files.jsonl", "fixtures/daemons/files/", "") == 272U);
}

BOOST_AUTO_TEST_CASE(it_loads_what_the_bsd_daemons_were_measured_to_load) {
  BOOST_TEST(compare_with("fixtures/daemons/bsd/files.jsonl", "fixtures/daemons/bsd/",
                          "{\"loads\": ") == 408U);
}

// For these two daemons the model itself decides whether a field is refused.
BOOST_AUTO_TEST_CASE(it_refuses_the_fields_that_freebsd_and_macos_were_measured_to_refuse) {
  for (const std::string daemon : {"freebsd", "macos"}) {
    const std::string table = content_of(project_path("fixtures/daemons/" + daemon + ".tsv"));
    std::size_t compared = 0;
    for (const std::string_view row : split(table, '\n')) {
      const auto columns = split(row, '\t');
      if (columns.size() < 3 || split(columns[0], ' ').size() != 5) {
        continue;
      }
      const auto jobs = load_crontab(std::string(columns[0]) + " /a\n", daemon, Kind::user).value();
      if (columns[2] == "rejected") {
        BOOST_TEST(std::ranges::none_of(jobs, &LoadedJob::is_read_as_written),
                   daemon << " " << row);
      } else {
        BOOST_TEST((jobs.size() == 1 && jobs.front().times), daemon << " " << row);
      }
      ++compared;
    }
    BOOST_TEST(compared > 1000U);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
