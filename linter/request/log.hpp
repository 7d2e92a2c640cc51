#pragma once

#include <functional>
#include <string_view>

#include <fmt/format.h>

namespace cronlint {

/// Where an analysis tells what it chooses (`info`) and what it passes over (`detail`).
struct Log {
  /// If unset, no message is even formatted. It may be called from several threads at once.
  std::function<void(bool is_detail, std::string_view message)> write;

  template <typename... Values>
  void info(fmt::format_string<Values...> format, Values&&... values) const {
    if (write) {
      write(false, fmt::format(format, std::forward<Values>(values)...));
    }
  }

  template <typename... Values>
  void detail(fmt::format_string<Values...> format, Values&&... values) const {
    if (write) {
      write(true, fmt::format(format, std::forward<Values>(values)...));
    }
  }
};

}  // namespace cronlint
