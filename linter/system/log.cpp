#include "linter/system/log.hpp"

#include <memory>

#include <spdlog/cfg/env.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include "core/text/printable.hpp"
#include "linter/system/console.hpp"

namespace cronlint {
namespace {

/// Made only on request, since most runs are over in a few milliseconds.
std::shared_ptr<spdlog::logger>& logger() {
  static std::shared_ptr<spdlog::logger> instance;
  return instance;
}

}  // namespace

void set_up_logging(int verbosity) {
  if (verbosity == 0 && environment_variable("SPDLOG_LEVEL").empty()) {
    return;
  }
  logger() = spdlog::stderr_logger_mt("cronlint");
  logger()->set_pattern("%n: %l: %v");
  logger()->set_level(verbosity > 1 ? spdlog::level::debug : spdlog::level::info);
  spdlog::cfg::load_env_levels();
}

bool is_logging() {
  return logger() != nullptr;
}

void write_log(bool is_detail, std::string_view message) {
  const std::string line = printable(message);
  logger()->log(is_detail ? spdlog::level::debug : spdlog::level::info,
                spdlog::string_view_t(line));
}

}  // namespace cronlint
