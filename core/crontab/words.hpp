#pragma once

#include <cstdint>
#include <string_view>

#include "core/text/span.hpp"

// What a word on a crontab line looks like. A faulty line has to be understood by resemblance.
namespace cronlint {

/// Passes over blanks, characters that pass for blanks or are invisible, and a backslash with its
/// line ending.
std::size_t skip_separators(std::string_view text, Span within);
/// The first word; empty at the end.
Span first_word(std::string_view text, Span within);

bool is_path_like(std::string_view word);
/// Whether the word was probably meant as a field, however wrong. Names are looked for only if
/// `names_expected`.
bool resembles_field(std::string_view word, bool names_expected);
/// Whether it begins with three or more of the first letters of a weekday or a month.
bool abbreviates_name(std::string_view word);
/// Whether the word is a field and could hardly be a user or a command.
bool is_plainly_field(std::string_view word);

enum class Familiarity : std::uint8_t { unknown, user, command, either };

/// Whether the word is a well-known account, a well-known program, or the name of both.
Familiarity familiarity(std::string_view word);

/// Whether `word`, which has `next` after it, must be the start of a command and cannot be a user.
bool begins_command(std::string_view word, std::string_view next);

}  // namespace cronlint
