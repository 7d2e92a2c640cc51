#include "linter/docker/interpolation.hpp"

#include <utility>

#include "linter/docker/quotings.hpp"
#include "linter/docker/words.hpp"

namespace cronlint::docker {
namespace {

constexpr std::size_t deepest_interpolation = 16;

class ComposeInterpolator {
 public:
  /// A name is looked up in `first`, and then in `second`.
  ComposeInterpolator(const MappedText& source, const ComposeVariables& first,
                      const ComposeVariables& second, Allowance& allowance)
      : source_(source),
        text_(source.text),
        first_(first),
        second_(second),
        allowance_(allowance) {}

  /// Inside braces, it stops before the one that closes them.
  MappedText read(Quoting quoting, std::size_t depth = 0) {
    const auto is_plain = [&](char byte) { return byte != '$' && (depth == 0 || byte != '}'); };
    MappedText result;
    while (true) {
      const Span run{at_, skip(text_, at_, is_plain)};
      result.text += run.of(text_);
      result.map.add_from(source_.map, run, quoting);
      at_ = run.end;
      if (!accept("$")) {
        return result;
      }
      if (accept("$") || !begins_variable(byte_at(text_, at_))) {
        put_for(result, "$", source_, {run.end, at_}, quoting);
      } else {
        read_variable(result, depth);
      }
    }
  }

 private:
  static bool begins_variable(char byte) { return is_letter(byte) || contains("_{", byte); }

  bool accept(std::string_view expected) {
    if (!text_.substr(at_).starts_with(expected)) {
      return false;
    }
    at_ += expected.size();
    return true;
  }

  const std::string* find(std::string_view name) {
    for (const ComposeVariables* variables : {&first_, &second_}) {
      const auto found = variables->find(name);
      if (found != variables->end() && allowance_.spend(found->second.size())) {
        return &found->second;
      }
    }
    return nullptr;
  }

  /// Reads what follows a `$`.
  void read_variable(MappedText& result, std::size_t depth) {
    const std::size_t begin = at_ - 1;
    const bool has_braces = accept("{");
    const Span name{at_, skip(text_, at_, is_identifier)};
    at_ = name.end;
    const std::string* value = find(name.of(text_));
    if (has_braces && !accept("}")) {
      const bool empty_is_unset = accept(":");
      const bool is_set = value != nullptr && !(empty_is_unset && value->empty());
      const char action = byte_at(text_, at_);
      MappedText word;
      const bool is_understood = contains("-+?", action) && depth < deepest_interpolation;
      if (is_understood) {
        ++at_;
        word = read(refuse_every_edit, depth + 1);
      }
      const bool takes_word = (action == '-' && !is_set) || (action == '+' && is_set);
      if (!accept("}") || !is_understood) {
        value = nullptr;
      } else if (takes_word) {
        result.append(word, {0, word.text.size()});
        return;
      }
    }
    const std::string unknown(at_ - begin, opaque_byte);
    put_for(result, value == nullptr ? unknown : *value, source_, {begin, at_}, refuse_every_edit);
  }

  const MappedText& source_;
  std::string_view text_;
  const ComposeVariables& first_;
  const ComposeVariables& second_;
  Allowance& allowance_;
  std::size_t at_ = 0;
};

/// Reads the quoted value at `offset`, which may span lines, and moves past it. A dollar that is
/// not to be interpolated comes out doubled.
std::string read_quoted_env_value(std::string_view text, std::size_t& offset) {
  constexpr std::string_view letters = "nrt\\";
  constexpr std::string_view meanings = "\n\r\t\\";
  const char quote = text[offset++];
  std::string value;
  for (; offset < text.size() && text[offset] != quote; ++offset) {
    const char byte = text[offset];
    const char next = byte_at(text, offset + 1);
    const bool is_escape = byte == '\\' && quote == '"';
    if (byte == '\\' && next == quote) {
      value += text[++offset];
    } else if (is_escape && contains(letters, next)) {
      value += meanings[letters.find(text[++offset])];
    } else if (is_escape && next == '$') {
      value.append(2, text[++offset]);
    } else if (byte == '$' && quote == '\'') {
      value += "$$";
    } else {
      value += byte;
    }
  }
  offset = line_with_ending(text, offset).end;
  return value;
}

}  // namespace

MappedText interpolate(const MappedText& text, const ComposeVariables& variables, Quoting quoting,
                       Allowance& allowance) {
  return ComposeInterpolator(text, variables, variables, allowance).read(quoting);
}

ComposeVariables parse_env_file(std::string_view text, const ComposeVariables& outer,
                                Allowance& allowance) {
  ComposeVariables variables;
  for (std::size_t offset = first_line_offset(text); offset < text.size();) {
    const Span whole = line_with_ending(text, offset);
    offset = whole.end;
    Span line = without_spacing(text, whole);
    if (line.of(text).starts_with("export ")) {
      line.begin = skip(text, line.begin + std::string_view("export").size(), is_blank);
    }
    const Span name{line.begin, skip(text, line.begin, [](char byte) {
                      return is_identifier(byte) || contains(".-", byte);
                    })};
    const std::size_t separator = skip(text, name.end, is_blank);
    if (name.end == line.end) {
      variables.erase(std::string(name.of(text)));  // A name alone unsets the variable.
      continue;
    }
    if (name.empty() || !contains("=:", byte_at(text, separator))) {
      continue;
    }
    const std::size_t begin = skip(text, separator + 1, is_blank);
    MappedText written;
    if (is_quote(byte_at(text, begin))) {
      offset = begin;
      written.text = read_quoted_env_value(text, offset);
    } else {
      const std::string_view rest = Span{separator + 1, line.end}.of(text);
      written.text = trim(rest.substr(0, rest.find(" #")));
    }
    variables[std::string(name.of(text))] =
        ComposeInterpolator(written, outer, variables, allowance).read(refuse_every_edit).text;
  }
  return variables;
}

ComposeVariables parse_raw_env_file(std::string_view text) {
  ComposeVariables variables;
  for (std::string_view line : split(text.substr(first_line_offset(text)), '\n')) {
    if (line.ends_with('\r')) {
      line.remove_suffix(1);
    }
    line.remove_prefix(skip(line, 0, is_blank));
    const std::size_t equals = line.find('=');
    if (equals != std::string_view::npos && !line.starts_with('#')) {
      variables[std::string(line.substr(0, equals))] = line.substr(equals + 1);
    }
  }
  return variables;
}

}  // namespace cronlint::docker
