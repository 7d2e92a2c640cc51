#pragma once

#include <string_view>

#include <fmt/format.h>

namespace cronlint {

/// 1 logs what is chosen and 2 also what is passed over. SPDLOG_LEVEL overrides both.
void set_up_logging(int verbosity);
bool is_logging();
void write_log(bool is_detail, std::string_view message);

template <typename... Values>
void log_info(fmt::format_string<Values...> format, Values&&... values) {
  if (is_logging()) {
    write_log(false, fmt::format(format, std::forward<Values>(values)...));
  }
}

template <typename... Values>
void log_detail(fmt::format_string<Values...> format, Values&&... values) {
  if (is_logging()) {
    write_log(true, fmt::format(format, std::forward<Values>(values)...));
  }
}

}  // namespace cronlint
