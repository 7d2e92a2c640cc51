#include "linter/system/log.hpp"

#include <spdlog/cfg/env.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include "core/text/printable.hpp"
#include "linter/system/console.hpp"

namespace cronlint {
namespace {

Log& shared_log() {
  static Log log;
  return log;
}

}  // namespace

void set_up_logging(int verbosity) {
  if (verbosity == 0 && environment_variable("SPDLOG_LEVEL").empty()) {
    return;
  }
  // The logger is made only on request, since most runs are over in a few milliseconds.
  const auto logger = spdlog::stderr_logger_mt("cronlint");
  logger->set_pattern("%n: %l: %v");
  logger->set_level(verbosity > 1 ? spdlog::level::debug : spdlog::level::info);
  spdlog::cfg::load_env_levels();
  shared_log().write = [logger](bool is_detail, std::string_view message) {
    const std::string line = printable(message);
    logger->log(is_detail ? spdlog::level::debug : spdlog::level::info,
                spdlog::string_view_t(line));
  };
}

const Log& program_log() {
  return shared_log();
}

}  // namespace cronlint
