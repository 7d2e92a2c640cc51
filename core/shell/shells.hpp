#pragma once

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::shell {

/// A set of `Bashism::Type`, as bits.
using Bashisms = std::uint32_t;

struct Shell {
  /// How messages call it.
  std::string_view label;
  /// What its program may be called.
  WordList names;
  /// cronlint can parse its commands.
  bool is_bourne = true;
  Bashisms unknown_syntax = 0;

  [[nodiscard]] constexpr bool lacks(Bashism::Type type) const {
    return (unknown_syntax >> static_cast<unsigned>(type) & 1U) != 0;
  }
};

inline constexpr Shell dash_shell{.label = "dash", .names = "dash", .unknown_syntax = ~Bashisms{0}};
inline constexpr Shell bash_shell{.label = "bash", .names = "bash rbash"};
inline constexpr Shell ash_shell{.label = "busybox ash", .names = "ash busybox"};
/// Of the Bourne family, but not known any better.
inline constexpr Shell some_sh{.label = "sh"};
inline constexpr Shell foreign_shell{.is_bourne = false};

/// The shell that a program is, on a system whose /bin/sh is `sh`.
constexpr const Shell& find_shell(std::string_view program, const Shell& sh) {
  for (const Shell* known : {&dash_shell, &bash_shell, &ash_shell}) {
    if (known->names.has(base_name(program))) {
      return *known;
    }
  }
  return base_name(program) == "sh" ? sh : foreign_shell;
}

}  // namespace cronlint::shell
