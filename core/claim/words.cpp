#include "core/claim/words.hpp"

#include <functional>

#include "core/claim/claim.hpp"
#include "core/claim/vocabulary.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::claim {

namespace {

/// Typeset dashes, quotes, arrows and lines all begin with this byte, and have two more.
constexpr char typeset_mark = '\xE2';

/// Splits a text in lower case.
class WordSplitter {
 public:
  explicit WordSplitter(std::string_view text) : text_(text) {}

  std::vector<Word> split() {
    while ((offset_ = skip(text_, offset_, is_passed_over)) < text_.size()) {
      if (const std::size_t end = cluster_end(); end > offset_) {
        read_cluster(end);
      } else if (text_[offset_] == '\n') {
        add(Sense::line_end, offset_ + 1);
      } else {
        read_mark();
      }
    }
    add(Sense::end, text_.size());
    return std::move(words_);
  }

 private:
  static bool is_passed_over(char byte) { return contains(" \t\r#*\"`", byte); }

  [[nodiscard]] bool is_word_byte(std::size_t offset) const {
    const char byte = byte_at(text_, offset);
    return is_identifier(byte) || byte == opaque_byte || (!is_ascii(byte) && byte != typeset_mark);
  }

  /// A cluster is words and numbers that marks hold together: "mon-fri", "9:30am", "/opt/daily.sh".
  [[nodiscard]] std::size_t cluster_end() const {
    std::size_t end = offset_;
    if (contains("/:$", text_[end]) || text_.substr(end).starts_with("--")) {
      end = skip(text_, end + 1, [](char byte) { return byte == '-'; });
    }
    if (!is_word_byte(end)) {
      return offset_;
    }
    while (is_word_byte(end) ||
           (contains("-+/:.='", byte_at(text_, end)) && is_word_byte(end + 1))) {
      ++end;
    }
    return end;
  }

  void add(Sense sense, std::size_t end, int value = 0) {
    words_.push_back({sense, value, {offset_, end}});
    offset_ = end;
  }

  void add_known(std::size_t end) {
    const Meaning meaning = meaning_of(Span{offset_, end}.of(text_));
    add(meaning.sense, end, meaning.value);
  }

  void read_mark() {
    const std::string_view rest = text_.substr(offset_);
    const std::string_view mark =
        rest.substr(0, rest.front() == typeset_mark || rest.starts_with("...") ? 3 : 1);
    if (is_one_of(mark, {"“", "”", "‘", "’", "'"})) {
      offset_ += mark.size();
    } else {
      add_known(offset_ + mark.size());
    }
  }

  /// With one unknown word in it, all of it is a name.
  void read_cluster(std::size_t end) {
    const std::size_t first = words_.size();
    const std::size_t begin = offset_;
    const bool is_path = contains("/-$", text_[begin]);
    while (!is_path && offset_ < end) {
      read_in_cluster(text_.substr(0, end));
      const Sense sense = words_.back().sense;
      if (sense == Sense::plain || sense == Sense::sentence_end) {
        break;
      }
      if (offset_ == end) {
        return;
      }
    }
    words_.resize(first);
    offset_ = begin;
    add(Sense::plain, end);
  }

  void read_in_cluster(std::string_view cluster) {
    const std::string_view rest = cluster.substr(offset_);
    const std::size_t letters = skip(cluster, offset_, is_letter);
    if (is_digit(rest.front())) {
      read_number(cluster);
    } else if (rest.size() == 3 && rest.front() == ':' && consists_of(rest.substr(1), is_digit)) {
      add(Sense::past_the_hour, cluster.size(), parse_digits(rest.substr(1)));
    } else if (letters < cluster.size() &&
               is_zone_start(cluster.substr(offset_, letters + 1 - offset_))) {
      add(Sense::zone, cluster.size());
    } else if (letters == cluster.size() || meaning_of(rest).sense != Sense::plain) {
      add_known(cluster.size());
    } else {
      add_known(std::max(letters, offset_ + 1));
    }
  }

  static bool is_zone_start(std::string_view start) {
    return WordList(
               "africa/ america/ asia/ atlantic/ australia/ etc/ europe/ indian/ pacific/ us/ utc+ "
               "utc- gmt+ gmt-")
        .has(start);
  }

  void read_number(std::string_view cluster) {
    const std::size_t end = skip(cluster, offset_, is_digit);
    const int number = parse_digits(Span{offset_, end}.of(cluster));
    const bool has_minutes =
        contains(":h.", byte_at(cluster, end)) && skip(cluster, end + 1, is_digit) == end + 3;
    if (has_minutes) {
      const int minutes = parse_digits(cluster.substr(end + 1, 2));
      const bool is_valid = minutes < hour && number <= 24 && number * hour + minutes <= day;
      const std::size_t zero_seconds = cluster.substr(end + 3).starts_with(":00") ? 3 : 0;
      add(is_valid ? Sense::clock : Sense::plain, end + 3 + zero_seconds,
          is_valid ? (number * hour + minutes) % day : 0);
    } else if (is_one_of(cluster.substr(end, 2), {"st", "nd", "rd", "th"})) {
      add(Sense::ordinal, end + 2, number);
    } else {
      add(Sense::number, end, number);
    }
  }

  std::string_view text_;
  std::size_t offset_ = 0;
  std::vector<Word> words_;
};

}  // namespace

std::vector<Word> split_words(std::string_view text) {
  const std::string lower = lower_case(text);
  return WordSplitter(lower).split();
}

bool may_tell_time(std::string_view text) {
  std::array<char, longest_known_word> lower{};
  for (std::size_t begin = 0, end = 0;
       (begin = skip(text, end, std::not_fn(is_alphanumeric))) < text.size();) {
    const bool is_number = is_digit(text[begin]);
    end = is_number ? skip(text, begin, is_digit) : skip(text, begin, is_letter);
    if (is_number && (is_letter(byte_at(text, end)) || contains(text, '@') ||
                      byte_at(text, begin - 1) == ':' || byte_at(text, begin - 1) == '.')) {
      return true;
    }
    if (!is_number && end - begin <= lower.size()) {
      std::ranges::transform(Span{begin, end}.of(text), lower.begin(), to_lower);
      const std::string_view word{lower.data(), end - begin};
      const Sense sense = meaning_of(word).sense;
      if ((sense >= Sense::ordinal && sense <= Sense::part_of_day) ||
          is_one_of(word, {"at", "am", "pm", "past", "quarter", "clock", "oclock"})) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace cronlint::claim
