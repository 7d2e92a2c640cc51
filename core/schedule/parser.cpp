#include "core/schedule/parser.hpp"

#include "core/schedule/names.hpp"
#include "core/schedule/tokenizer.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

class FieldParser {
 public:
  FieldParser(std::string_view text, Span span, FieldKind kind)
      : text_(text), end_(span.end), kind_(kind), token_(first_token(text, span)) {}

  void parse(std::vector<Item>& items) {
    do {
      parse_item(items.emplace_back());
    } while (accept(TokenKind::comma));
  }

 private:
  void advance() { token_ = first_token(text_, {token_.span.end, end_}); }

  bool accept(TokenKind kind) {
    if (token_.kind != kind) {
      return false;
    }
    advance();
    return true;
  }

  [[nodiscard]] bool at_value() const {
    return token_.kind == TokenKind::number || token_.kind == TokenKind::word;
  }
  [[nodiscard]] Span here() const { return {token_.span.begin, token_.span.begin}; }
  [[nodiscard]] Value implied(int number) const { return {number, Spelling::implied, here()}; }
  [[nodiscard]] Range whole_range(RangeForm form) const {
    return {implied(legal_range(kind_).min), implied(legal_range(kind_).max), form};
  }

  void parse_item(Item& item) {
    item.span.begin = token_.span.begin;
    item.transposed = token_.kind == TokenKind::workday;
    item.term = parse_term();
    item.stray.begin = item.as<Malformed>() != nullptr ? item.span.begin : token_.span.begin;
    for (; token_.kind != TokenKind::comma && token_.kind != TokenKind::end; advance()) {
      if (token_.kind == TokenKind::opaque) {
        item.term = Opaque{};
      }
    }
    item.span.end = item.stray.end = token_.span.begin;
    if (item.as<Opaque>() != nullptr) {
      item.stray.begin = item.stray.end;
    }
  }

  Term parse_term() {
    if (at_value()) {
      return parse_after_value(parse_value());
    }
    if (accept(TokenKind::star)) {
      return parse_step(whole_range(RangeForm::wildcard));
    }
    if (token_.kind == TokenKind::slash) {
      return parse_step(whole_range(RangeForm::omitted));
    }
    if (accept(TokenKind::question_mark)) {
      return Unspecified{};
    }
    if (accept(TokenKind::tilde)) {
      return parse_random(implied(legal_range(kind_).min));
    }
    if (accept(TokenKind::last)) {
      Last last;
      if (accept(TokenKind::dash)) {
        last.offset = parse_count();
      }
      last.workday = accept(TokenKind::workday);
      return last;
    }
    if (accept(TokenKind::workday)) {
      if (accept(TokenKind::last)) {
        return Last{.workday = true};
      }
      if (token_.kind == TokenKind::number) {
        return NearestWeekday{parse_value()};
      }
    }
    return Malformed{};
  }

  Term parse_after_value(Value value) {
    if (accept(TokenKind::dash)) {
      return parse_step({value, parse_value()});
    }
    if (accept(TokenKind::tilde)) {
      return parse_random(value);
    }
    if (kind_ == FieldKind::day_of_week && value.number == 7) {
      value = {0, Spelling::seven, value.span};
    }
    if (token_.kind == TokenKind::slash) {
      return parse_step({value, implied(legal_range(kind_).max), RangeForm::open});
    }
    if (accept(TokenKind::last)) {
      return LastWeekday{value};
    }
    if (accept(TokenKind::workday)) {
      return NearestWeekday{value};
    }
    if (accept(TokenKind::hash)) {
      return NthWeekday{value, parse_count()};
    }
    return value;
  }

  Term parse_step(const Range& range) {
    if (accept(TokenKind::slash)) {
      return Step{range, parse_count()};
    }
    return range;
  }

  Term parse_random(const Value& first) {
    return Random{{first, at_value() ? parse_value() : implied(legal_range(kind_).max)}};
  }

  Value parse_value() {
    if (token_.kind != TokenKind::word) {
      return parse_count();
    }
    Value value = read_name(kind_, token_.span.of(text_));
    value.span = token_.span;
    advance();
    return value;
  }

  /// A number for which no name can stand.
  Value parse_count() {
    if (!at_value()) {
      return {0, Spelling::missing, here()};
    }
    const Token token = token_;
    advance();
    if (token.kind == TokenKind::word) {
      return {0, Spelling::unknown_word, token.span};
    }
    return {parse_digits(token.span.of(text_)), Spelling::digits, token.span};
  }

  std::string_view text_;
  std::size_t end_;
  FieldKind kind_;
  Token token_;
};

/// Gives a field one item that fills it. The storage of the job before is written over in place,
/// since making an item and then copying it takes several times as long.
template <typename Node>
Node& make_lone_item(Field& field) {
  field.items.resize(1);
  Item& item = field.items.front();
  item.span = field.span;
  item.stray = {field.span.end, field.span.end};
  item.transposed = false;
  return item.term.emplace<Node>();
}

}  // namespace

void parse_field(std::string_view text, Span span, Field& field) {
  field.span = span;
  // Most fields are a lone '*' or a small number, which need no tokens.
  const std::string_view word = span.of(text);
  if (word == "*") {
    const Bounds bounds = legal_range(field.kind);
    auto& range = make_lone_item<Range>(field);
    range.first = {bounds.min, Spelling::implied, {span.end, span.end}};
    range.last = {bounds.max, Spelling::implied, {span.end, span.end}};
    range.form = RangeForm::wildcard;
  } else if (word.size() <= 2 && consists_of(word, is_digit) &&
             field.kind != FieldKind::day_of_week) {
    make_lone_item<Value>(field) = {parse_digits(word), Spelling::digits, span};
  } else {
    field.items.clear();
    FieldParser(text, span, field.kind).parse(field.items);
  }
}

void parse_fields(std::string_view text, std::span<const Span> words, FieldKind first,
                  Schedule& schedule) {
  for (const FieldKind kind : all_field_kinds) {
    Field& field = schedule[kind];
    if (kind >= first && index_of(kind) - index_of(first) < words.size()) {
      parse_field(text, words[index_of(kind) - index_of(first)], field);
    } else {
      field.span = {};
      field.items.clear();
    }
  }
}

std::vector<Span> split_fields(std::string_view text) {
  const auto separates = [](char byte) { return is_blank(byte) || byte == '\n' || byte == '\r'; };
  std::vector<Span> words;
  words.reserve(all_field_kinds.size());
  for (std::size_t begin = skip(text, 0, separates); begin < text.size();
       begin = skip(text, words.back().end, separates)) {
    words.push_back({begin, skip(text, begin, [&](char byte) { return !separates(byte); })});
  }
  return words;
}

FieldKind guess_first_field(std::string_view text, std::span<const Span> words) {
  if (words.size() != 6) {
    return words.size() > 6 ? FieldKind::second : FieldKind::minute;
  }
  // In 2027-2031/2 the four digits are before the step.
  std::string_view last = words[5].of(text);
  const auto ends_in_year = [&] {
    return last.size() >= 4 && consists_of(last.substr(last.size() - 4), is_digit);
  };
  if (!ends_in_year()) {
    last = last.substr(0, last.rfind('/'));
  }
  return ends_in_year() || words[2].of(text) == "?" || words[4].of(text) == "?" ? FieldKind::minute
                                                                                : FieldKind::second;
}

}  // namespace cronlint
