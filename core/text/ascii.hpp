#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

// Character classes and small string operations that no locale can change.
namespace cronlint {

/// Stands in a text for each byte of what is filled in later, such as a template's placeholder.
inline constexpr char opaque_byte = '\0';

constexpr bool is_blank(char byte) {
  return byte == ' ' || byte == '\t';
}
constexpr bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}
constexpr bool is_upper(char byte) {
  return byte >= 'A' && byte <= 'Z';
}
constexpr bool is_lower(char byte) {
  return byte >= 'a' && byte <= 'z';
}
constexpr bool is_letter(char byte) {
  return is_upper(byte) || is_lower(byte);
}
constexpr bool is_alphanumeric(char byte) {
  return is_letter(byte) || is_digit(byte);
}
constexpr bool is_identifier(char byte) {
  return is_alphanumeric(byte) || byte == '_';
}
constexpr bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80;
}
constexpr bool is_quote(char byte) {
  return byte == '"' || byte == '\'';
}
constexpr char to_lower(char byte) {
  return is_upper(byte) ? static_cast<char>(byte - 'A' + 'a') : byte;
}

constexpr char to_upper(char byte) {
  return is_lower(byte) ? static_cast<char>(byte - 'a' + 'A') : byte;
}

constexpr bool contains(std::string_view text, char byte) {
  // A few bytes take less time to compare than memchr takes to call.
  return text.size() <= 8 ? std::find(text.begin(), text.end(), byte) != text.end()
                          : text.find(byte) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

constexpr bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  // The first byte settles nearly every comparison, without a call to memcmp.
  return std::ranges::any_of(words, [word](std::string_view each) {
    return each.size() == word.size() && (word.empty() || each.front() == word.front()) &&
           each == word;
  });
}

/// Whether the text is not empty and all of one class.
template <typename Predicate>
constexpr bool consists_of(std::string_view text, Predicate in_class) {
  return !text.empty() && std::ranges::all_of(text, in_class);
}

/// The first offset from `offset` on that is not of the class.
template <typename Predicate>
constexpr std::size_t skip(std::string_view text, std::size_t offset, Predicate in_class) {
  while (offset < text.size() && in_class(text[offset])) {
    ++offset;
  }
  return offset;
}

/// The byte at an offset, or a line feed past the end.
constexpr char byte_at(std::string_view text, std::size_t offset) {
  return offset < text.size() ? text[offset] : '\n';
}

constexpr bool equal_ignoring_case(std::string_view left, std::string_view right) {
  return std::ranges::equal(left, right, {}, to_lower, to_lower);
}

/// The part of a path after its last slash.
constexpr std::string_view base_name(std::string_view path) {
  return path.substr(path.rfind('/') + 1);
}

/// What `parse_digits` gives for a number too long for an int.
inline constexpr int huge_number = 999'999'999;

constexpr int parse_digits(std::string_view digits) {
  int number = 0;
  for (const char digit : digits) {
    number = number > huge_number / 10 ? huge_number : number * 10 + (digit - '0');
  }
  return number;
}

/// Quicker than testing each byte.
bool is_all_ascii(std::string_view text);

std::string lower_case(std::string_view text);
/// With a backslash before each byte of the class.
std::string with_backslashes(std::string_view text, bool (*is_special)(char));
/// The first `count` words between blanks. Those that the text lacks are empty.
std::vector<Span> leading_words(std::string_view text, std::size_t count);
Span trim(std::string_view text, Span span);
std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

}  // namespace cronlint
