#pragma once

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::shell {

/// A set of `Bashism::Type`, as bits.
using Bashisms = std::uint32_t;

constexpr Bashisms all_but(std::initializer_list<Bashism::Type> types) {
  Bashisms all = ~Bashisms{0};
  for (const Bashism::Type type : types) {
    all &= ~(Bashisms{1} << static_cast<unsigned>(type));
  }
  return all;
}

struct Shell {
  /// How messages call it.
  std::string_view label;
  /// What its program may be called.
  WordList names;
  /// cronlint can parse its commands.
  bool is_bourne = true;
  Bashisms unknown_syntax = 0;
  /// `. FILE` looks in the current folder too, and not only in PATH.
  bool sources_from_folder = true;
  /// Nothing tells which shell this is, so the row describes the least capable one that it may be.
  bool is_assumed = false;

  [[nodiscard]] constexpr bool lacks(Bashism::Type type) const {
    return (unknown_syntax >> static_cast<unsigned>(type) & 1U) != 0;
  }
};

inline constexpr Shell dash_shell{
    .label = "dash", .names = "dash", .unknown_syntax = all_but({}), .sources_from_folder = false};
/// /bin/sh on an unknown system: perhaps dash, perhaps bash.
inline constexpr Shell assumed_dash{.label = "dash",
                                    .unknown_syntax = all_but({}),
                                    .sources_from_folder = false,
                                    .is_assumed = true};
/// Debian's, from 0.5.12-7 on.
inline constexpr Shell new_dash_shell{.label = "dash",
                                      .names = "dash",
                                      .unknown_syntax = all_but({Bashism::Type::pipefail}),
                                      .sources_from_folder = false};
inline constexpr Shell bash_shell{.label = "bash", .names = "bash rbash"};
/// Under the name sh, it keeps closer to POSIX.
inline constexpr Shell bash_as_sh{.label = "bash", .sources_from_folder = false};
inline constexpr Shell ash_shell{
    .label = "busybox ash",
    .names = "ash busybox",
    .unknown_syntax = all_but({Bashism::Type::redirect_both, Bashism::Type::duplicate_to_file,
                               Bashism::Type::process_substitution, Bashism::Type::double_brackets,
                               Bashism::Type::double_equals, Bashism::Type::function_keyword,
                               Bashism::Type::pipefail, Bashism::Type::dollar_quote,
                               Bashism::Type::common_variable, Bashism::Type::substring,
                               Bashism::Type::common_builtin}),
    .sources_from_folder = false};
inline constexpr Shell freebsd_sh{
    .label = "freebsd's sh",
    .unknown_syntax = all_but(
        {Bashism::Type::double_equals, Bashism::Type::dollar_quote, Bashism::Type::pipefail}),
    .sources_from_folder = false};
/// OpenBSD's.
inline constexpr Shell ksh_as_sh{
    .label = "ksh",
    .names = "ksh",
    .unknown_syntax = all_but({Bashism::Type::double_brackets, Bashism::Type::double_equals,
                               Bashism::Type::arithmetic_command, Bashism::Type::braces,
                               Bashism::Type::common_variable, Bashism::Type::function_keyword,
                               Bashism::Type::pipefail, Bashism::Type::builtin}),
    .sources_from_folder = false};
/// That of macOS.
inline constexpr Shell old_bash_as_sh{
    .label = "bash 3.2 as sh",
    .unknown_syntax = ~all_but({Bashism::Type::append_both, Bashism::Type::pipe_both,
                                Bashism::Type::process_substitution}),
    .sources_from_folder = false};
/// Of the Bourne family, but not known any better.
inline constexpr Shell some_sh{.label = "sh"};
inline constexpr Shell foreign_shell{.is_bourne = false};

/// The shell that a program is, on a system whose /bin/sh is `sh`.
constexpr const Shell& find_shell(std::string_view program, const Shell& sh) {
  const std::string_view name = base_name(program);
  for (const Shell* known : {&sh, &dash_shell, &bash_shell, &ash_shell}) {
    if (known->names.has(name) || (known == &sh && name == "sh")) {
      return *known;
    }
  }
  return foreign_shell;
}

}  // namespace cronlint::shell
