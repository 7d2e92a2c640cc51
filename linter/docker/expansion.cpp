#include "linter/docker/expansion.hpp"

#include "linter/docker/quotings.hpp"
#include "linter/docker/value_patterns.hpp"
#include "linter/docker/words.hpp"

namespace cronlint::docker {
namespace {

/// No real value comes near this. A longer one is unknown.
constexpr std::size_t longest_build_value = 65'536;
constexpr std::size_t deepest_build_substitution = 16;

/// What variables may add to a text. Those past it are unknown.
Allowance allowance_for(const MappedText& text) {
  return Allowance(std::min(2048 + 8 * text.text.size(), longest_build_value));
}

std::optional<std::string> in_expanded_here_document(std::string_view text) {
  return with_backslashes(text, [](char byte) { return contains("\\$", byte); });
}

/// Takes the quotes and escapes off one word, and fills in its variables.
class BuildWordReader {
 public:
  /// In a here-document, quotes are ordinary characters.
  enum class Place : std::uint8_t { instruction, here_document };

  BuildWordReader(const Expander& expander, const MappedText& source, Span span,
                  Allowance& allowance, Place place = Place::instruction)
      : lookup_(expander.lookup),
        source_(source),
        text_(Span{0, span.end}.of(source.text)),
        at_(span.begin),
        allowance_(allowance),
        place_(place),
        escape_(place == Place::here_document ? '\\' : expander.escape) {}

  MappedText read() {
    MappedText result = read_until(std::nullopt, Escapes::removed);
    if (result.text.empty()) {
      result.clear();
      put_for(result, "", source_, {at_, at_}, refuse_every_edit);
    }
    return result;
  }

 private:
  /// A pattern keeps its escapes, so that `\*` is no wildcard.
  enum class Escapes : std::uint8_t { removed, kept };

  bool accept(char byte) {
    if (at_ == text_.size() || text_[at_] != byte) {
      return false;
    }
    ++at_;
    return true;
  }

  [[nodiscard]] Quoting quoting_in(std::optional<char> quote) const {
    if (depth_ > 0) {
      return refuse_every_edit;
    }
    if (place_ == Place::here_document) {
      return in_expanded_here_document;
    }
    return quote ? only_inert_text : only_inert_word;
  }

  /// Stops before the first `stop` that is neither quoted nor escaped.
  MappedText read_until(std::optional<char> stop, Escapes escapes) {
    MappedText result;
    std::optional<char> quote;
    while (at_ < text_.size() && (quote || text_[at_] != stop)) {
      const char byte = text_[at_];
      if (byte == quote) {
        quote.reset();
        ++at_;
      } else if (!quote && is_quote(byte) && place_ == Place::instruction) {
        quote = byte;
        ++at_;
      } else if (byte == '$' && quote != '\'') {
        read_variable(result, quoting_in(quote));
      } else if (is_escape_in(quote)) {
        read_escape(result, escapes, quoting_in(quote));
      } else {
        const auto is_plain = [&](char next) {
          return next != stop && next != escape_ && !contains("$\"'", next);
        };
        copy_up_to(skip(text_, at_ + 1, is_plain), result, quoting_in(quote));
      }
    }
    return result;
  }

  void copy_up_to(std::size_t end, MappedText& result, Quoting quoting) {
    const Span span{std::exchange(at_, end), end};
    result.text += span.of(text_);
    result.map.add_from(source_.map, span, quoting);
  }

  [[nodiscard]] bool is_escape_in(std::optional<char> quote) const {
    if (text_[at_] != escape_ || quote == '\'') {
      return false;
    }
    const char next = byte_at(text_, at_ + 1);
    return !quote || next == escape_ || contains("\"$", next);
  }

  void read_escape(MappedText& result, Escapes escapes, Quoting quoting) {
    const Span written{at_, std::min(at_ + 2, text_.size())};
    const std::size_t dropped = escapes == Escapes::kept ? 0 : 1;
    put_for(result, written.of(text_).substr(dropped), source_, written, quoting);
    at_ = written.end;
  }

  std::string_view read_name() {
    const std::size_t begin = at_;
    const char first = byte_at(text_, at_);
    if (is_digit(first)) {
      at_ = skip(text_, at_, is_digit);
    } else if (contains("@*#?-$!", first)) {
      ++at_;
    } else {
      at_ = skip(text_, at_, is_identifier);
    }
    return Span{begin, at_}.of(text_);
  }

  std::optional<std::string> value_of(std::string_view name) {
    if (!lookup_ || allowance_.is_spent()) {
      return std::nullopt;
    }
    std::optional<std::string> value = lookup_(name);
    if (value && !allowance_.spend(value->size())) {
      return std::nullopt;
    }
    return value;
  }

  void read_variable(MappedText& result, Quoting quoting) {
    const std::size_t begin = at_++;
    const bool has_braces = accept('{');
    const std::string_view name = read_name();
    if (!has_braces && name.empty()) {
      put_for(result, "$", source_, {begin, at_}, quoting);
      return;
    }
    std::optional<std::string> value = value_of(name);
    if (has_braces && !accept('}')) {
      const std::optional<MappedText> word = apply_modifier(value);
      if (word) {
        result.text += word->text;
        result.map.add_from(word->map, {0, word->text.size()}, refuse_every_edit);
        return;
      }
    }
    put_for(result, value.value_or(std::string(at_ - begin, opaque_byte)), source_, {begin, at_},
            refuse_every_edit);
  }

  /// The `:-` of `${NAME:-word}`, or the like. Empty for one that BuildKit refuses.
  std::string_view read_operation() {
    for (const std::string_view operation :
         {":-", ":+", ":?", "##", "%%", "//", "-", "+", "?", "#", "%", "/"}) {
      if (text_.substr(at_).starts_with(operation)) {
        at_ += operation.size();
        return operation;
      }
    }
    return {};
  }

  MappedText read_operand(char stop, Escapes escapes) {
    ++depth_;
    MappedText operand = read_until(stop, escapes);
    --depth_;
    return operand;
  }

  /// Reads up to the closing brace. Returns the word if that takes the value's place, and otherwise
  /// changes the value.
  std::optional<MappedText> apply_modifier(std::optional<std::string>& value) {
    const std::string_view operation = read_operation();
    if (depth_ == deepest_build_substitution || operation.empty()) {
      at_ = skip(text_, at_, [](char byte) { return byte != '}'; });
      accept('}');
      value.reset();
      return std::nullopt;
    }
    const char action = operation.back();
    const bool takes_pattern = contains("#%/", action);
    MappedText word =
        read_operand(action == '/' ? '/' : '}', takes_pattern ? Escapes::kept : Escapes::removed);
    std::string replacement;
    if (action == '/' && accept('/')) {
      replacement = read_operand('}', Escapes::kept).text;
    }
    if (!accept('}') || allowance_.is_spent()) {
      value.reset();
      return std::nullopt;
    }
    const bool is_set = value && !(operation.starts_with(':') && value->empty());
    if ((action == '-' && !is_set) || (action == '+' && is_set)) {
      if (word.text.empty()) {
        value = "";
        return std::nullopt;
      }
      return word;
    }
    if (takes_pattern && value) {
      value = apply_value_pattern(*value, operation, word.text, replacement, allowance_);
    }
    return std::nullopt;
  }

  const VariableLookup& lookup_;
  const MappedText& source_;
  std::string_view text_;
  std::size_t at_;
  Allowance& allowance_;
  Place place_;
  char escape_;
  /// How many `${` are open.
  std::size_t depth_ = 0;
};

std::size_t bare_word_end(std::string_view text, std::size_t offset) {
  return skip(text, offset, [](char byte) { return !is_spacing(byte); });
}

}  // namespace

MappedText Expander::word(const MappedText& text) const {
  Allowance allowance = allowance_for(text);
  return BuildWordReader(*this, text, {0, text.text.size()}, allowance).read();
}

std::vector<MappedText> Expander::words(const Instruction& instruction) const {
  const MappedText& arguments = instruction.arguments;
  Allowance allowance = allowance_for(arguments);
  std::vector<MappedText> result;
  if (instruction.exec_form) {
    for (const MappedText& item : *instruction.exec_form) {
      result.push_back(BuildWordReader(*this, item, {0, item.text.size()}, allowance).read());
    }
    return result;
  }
  // BuildKit splits these instructions at every blank, even in quotes.
  const std::string_view text = arguments.text;
  for (std::size_t offset = skip(text, 0, is_spacing); offset < text.size();) {
    Span span{offset, bare_word_end(text, offset)};
    if (span.of(text).starts_with("<<")) {
      span.end = quoted_word_end(text, skip(text, offset + 2, is_blank), '\\');
      result.push_back(slice(arguments, span));
    } else {
      result.push_back(BuildWordReader(*this, arguments, span, allowance).read());
    }
    offset = skip(text, span.end, is_spacing);
  }
  return result;
}

std::vector<std::pair<std::string, std::optional<MappedText>>> Expander::assignments(
    const Instruction& instruction) const {
  const MappedText& arguments = instruction.arguments;
  const std::string_view text = arguments.text;
  Allowance allowance = allowance_for(arguments);
  const auto expand = [&](Span span) {
    if (span.size() <= longest_build_value) {
      return BuildWordReader(*this, arguments, span, allowance).read();
    }
    MappedText unknown;
    put_for(unknown, {&opaque_byte, 1}, arguments, span, refuse_every_edit);
    return unknown;
  };
  std::vector<std::pair<std::string, std::optional<MappedText>>> result;
  for (std::size_t offset = skip(text, 0, is_spacing); offset < text.size();) {
    const Span span{offset, quoted_word_end(text, offset, escape)};
    offset = skip(text, span.end, is_spacing);
    const std::size_t equals = span.of(text).find('=');
    if (equals != std::string_view::npos) {
      std::string name = expand({span.begin, span.begin + equals}).text;
      result.emplace_back(std::move(name), expand({span.begin + equals + 1, span.end}));
    } else if (instruction.keyword == "arg") {
      result.emplace_back(expand(span).text, std::nullopt);
    } else if (result.empty() && offset < text.size()) {
      // In `ENV NAME value`, the value is the rest of the line.
      std::string name = expand(span).text;
      result.emplace_back(std::move(name), expand({offset, text.size()}));
      break;
    }
  }
  return result;
}

MappedText Expander::here_document(std::string_view file, const HereDocument& document) const {
  MappedText body;
  if (document.strips_tabs && !document.body.empty()) {
    const std::string_view text = file.substr(0, document.body.end);
    for (std::size_t offset = document.body.begin; offset < text.size();) {
      const Span line =
          line_with_ending(text, skip(text, offset, [](char byte) { return byte == '\t'; }));
      body.copy(text, line);
      offset = line.end;
    }
  } else {
    body.copy(file, document.body);
  }
  if (document.is_literal) {
    return body;
  }
  Allowance allowance = allowance_for(body);
  return BuildWordReader(*this, body, {0, body.text.size()}, allowance,
                         BuildWordReader::Place::here_document)
      .read();
}

}  // namespace cronlint::docker
