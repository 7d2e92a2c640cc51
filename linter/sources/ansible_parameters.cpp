#include "linter/sources/ansible_parameters.hpp"

#include <array>
#include <charconv>
#include <utility>

#include <fmt/format.h>

#include "core/text/word_list.hpp"
#include "linter/yaml/scalar.hpp"

namespace cronlint {

namespace {

/// Between the first statement and the last, nothing is certain.
void mask_jinja(std::string& text) {
  const auto mask = [&](std::size_t begin, std::size_t closer) {
    const std::size_t size =
        (closer == std::string::npos || closer < begin ? text.size() : closer + 2) - begin;
    text.replace(begin, size, size, opaque_byte);
  };
  if (const std::size_t begin = text.find("{%");
      begin != std::string::npos && text.rfind("%}") + 2 > begin + 2) {
    mask(begin, text.rfind("%}"));
  }
  for (std::size_t begin = 0; (begin = text.find("{{", begin)) != std::string::npos;) {
    mask(begin, text.find("}}", begin));
  }
}

std::optional<int> parse_in_base(std::string_view digits, int base) {
  int number = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), number, base);
  return error == std::errc{} && end == digits.data() + digits.size() ? std::optional{number}
                                                                      : std::nullopt;
}

/// A plain scalar that YAML 1.1 takes for a whole number.
std::optional<int> yaml_integer(std::string text) {
  if (!is_digit(byte_at(text, 0))) {
    return std::nullopt;
  }
  std::erase(text, '_');
  if (const std::size_t colon = text.find(':'); colon != std::string::npos) {
    const auto high = parse_in_base(text.substr(0, colon), 10);
    const auto low = parse_in_base(text.substr(colon + 1), 10);
    return text.front() != '0' && high && high < 1000 && low >= 0 && low < 60
               ? std::optional{*high * 60 + *low}
               : std::nullopt;
  }
  if (text.starts_with("0x") || text.starts_with("0b")) {
    return parse_in_base(text.substr(2), text[1] == 'x' ? 16 : 2);
  }
  return parse_in_base(text, text.front() == '0' ? 8 : 10);
}

/// What Python prints for the value that YAML 1.1 makes of a plain scalar.
std::string as_python_text(const std::string& plain) {
  constexpr auto constants = std::to_array<std::pair<WordList, std::string_view>>({
      {"~ null Null NULL", "None"},
      {"yes Yes YES true True TRUE on On ON", "True"},
      {"no No NO false False FALSE off Off OFF", "False"},
  });
  for (const auto& [spellings, text] : constants) {
    if (plain.empty() || spellings.has(plain)) {
      return std::string(text);
    }
  }
  if (const auto number = yaml_integer(plain)) {
    return std::to_string(*number);
  }
  const std::size_t dot = skip(plain, 0, is_digit);
  const bool is_fraction =
      dot > 0 && byte_at(plain, dot) == '.' && consists_of(plain.substr(dot + 1), is_digit);
  return is_fraction ? plain.substr(0, std::max(plain.find_last_not_of('0'), dot + 1) + 1) : plain;
}

Parameter read_member(std::string_view file, yaml::Member member) {
  const yaml::Node& node = *member.value;
  Parameter parameter{.key = member.key->span, .is_unread = node.is_tagged};
  if (node.is_tagged || node.type == yaml::Node::Type::mapping) {
    parameter.value = yaml::opaque_value(node);
  } else if (node.type == yaml::Node::Type::sequence) {
    std::vector<std::string> items(node.children.size());
    std::ranges::transform(node.children, items.begin(),
                           [](const yaml::Node* item) { return item->value.substr(0, 20); });
    parameter.value.put(fmt::format("[{}]", join(items, ", ")), node.span);
  } else if (const std::string text = as_python_text(node.value);
             node.style == yaml::Node::Style::plain && text != node.value) {
    parameter.value.put(text, node.span.empty() ? member.key->span : node.span);
    parameter.is_surprising = is_digit(text.front()) && !node.value.ends_with(text);
  } else {
    parameter.value = yaml::mapped_value(file, node);
    mask_jinja(parameter.value.text);
  }
  return parameter;
}

/// Reads the value that begins at `offset`, and moves that past it.
MappedText read_paired_value(const MappedText& pairs, std::size_t& offset) {
  const std::string& text = pairs.text;
  const char quote = is_quote(byte_at(text, offset)) ? text[offset++] : ' ';
  const auto ends = [&](char byte) {
    return byte == quote || (quote == ' ' && contains("\t\n", byte));
  };
  MappedText value;
  value.append(pairs, {offset, offset});
  while (offset < text.size() && !ends(text[offset])) {
    const bool is_escape = text[offset] == '\\' && contains("\\\"'", byte_at(text, offset + 1));
    const std::size_t end =
        is_escape ? offset + 2
                  : skip(text, offset + 1, [&](char byte) { return byte != '\\' && !ends(byte); });
    if (is_escape) {
      value.put(text.substr(offset + 1, 1), pairs.map.to_origin(Span{offset, end}));
    } else {
      value.append(pairs, {offset, end});
    }
    offset = end;
  }
  ++offset;
  return value;
}

void read_pairs(MappedText pairs, Parameters& parameters) {
  mask_jinja(pairs.text);
  const std::string& text = pairs.text;
  for (std::size_t offset = 0; (offset = skip(text, offset, [](char byte) {
                                  return contains(" \t\n", byte);
                                })) < text.size();) {
    const Span key{offset, skip(text, offset, is_identifier)};
    const bool is_pair = byte_at(text, key.end) == '=';
    offset = key.end + (is_pair ? 1 : 0);
    // A word that is no pair gets a name that no module has.
    parameters[is_pair ? std::string(key.of(text)) : ""] = {pairs.map.to_origin(key),
                                                            read_paired_value(pairs, offset)};
  }
}

}  // namespace

void read_parameters(std::string_view file, const yaml::Node& arguments, Parameters& parameters) {
  if (arguments.type == yaml::Node::Type::scalar) {
    read_pairs(yaml::mapped_value(file, arguments), parameters);
  }
  for (const yaml::Member member : yaml::members_of(&arguments)) {
    Parameter& parameter = parameters[member.key->value.substr(0, 100)] = read_member(file, member);
    parameter.has_own_line = arguments.style == yaml::Node::Style::block;
  }
}

}  // namespace cronlint
