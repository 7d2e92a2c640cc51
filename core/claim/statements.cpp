#include "core/claim/statements.hpp"

#include <functional>
#include <utility>

#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

/// "7 days of logs" and "March" tell no time of running by themselves.
bool says_enough(const Claim& claim, bool is_introduced) {
  const auto long_rates = std::ranges::count_if(claim.rates, std::not_fn(&Rate::is_within_day));
  const bool is_heading = long_rates > 1 && claim.times.empty();
  const bool has_weekdays = claim.all_weekdays() != 0 && claim.all_weekdays() != whole_week;
  return !is_heading && (!claim.rates.empty() || !claim.times.empty() || has_weekdays ||
                         (is_introduced && (!claim.minutes.empty() || claim.has_dates())));
}

/// Past any article.
Cursor word_before(const Cursor& word) {
  return word.previous().is("the") ? word.previous().previous() : word.previous();
}

/// Like `Cursor::is`, but also for words that the grammar does not know.
bool is_spelt(const Cursor& word, WordList spellings) {
  return spellings.has(lower_case(word.written()));
}

/// Whether the words place this job against something else: "stay clear of", "after them", "so
/// start later". A mere purpose does not: "to avoid the peak", "so that it is fresh".
bool steers_around(const Cursor& word) {
  constexpr WordList avoidance =
      "avoid avoids avoiding wait waits afterwards later earlier stagger staggered offset "
      "collide collides clash clashes conflicts overlaps";
  const Cursor next = word.next();
  if (is_spelt(word, avoidance)) {
    return !word.previous().is("to");
  }
  if (is_spelt(word, "clear away out")) {
    return is_spelt(next, "of from") &&
           is_spelt(word.previous(), "keep keeps stay stays steer well");
  }
  if (is_spelt(word, "after before behind around between follow follows")) {
    return is_spelt(next, "it them that those these");
  }
  if (is_spelt(word, "so hence therefore")) {
    return is_spelt(
        next,
        "we this run start go schedule do don't not never keep stay leave give pick use skip");
  }
  return is_spelt(word, "this") && is_spelt(next, "one");
}

/// Reads a comment from left to right, keeping track of what the sentence so far is about.
class ProseReader {
 public:
  explicit ProseReader(std::string_view text) : words_(split_words(text)), cursor_(text, words_) {}

  std::vector<Statement> read() {
    std::vector<Statement> statements;
    std::vector<std::size_t> about_named_things;
    while (!cursor_.is(Sense::end)) {
      const Cursor first = cursor_;
      if (auto claim = read_claim(cursor_)) {
        const bool is_firm = !is_hedged_ && !is_continued() && stands_as_claim(*claim, first);
        const Cursor lead = word_before(first);
        statements.push_back({std::move(*claim),
                              {(lead.is("at on") ? lead : first).word().span.begin,
                               cursor_.previous().word().span.end},
                              is_firm});
        begins_clause_ = false;
        if (topic_ == Topic::named_thing) {
          about_named_things.push_back(statements.size() - 1);
        } else {
          topic_ = Topic::this_job;
        }
        continue;
      }
      // "The snapshots run at 01:00, so keep clear of them" tells another job's time.
      if (!about_named_things.empty() && steers_around(cursor_)) {
        for (const std::size_t index : std::exchange(about_named_things, {})) {
          statements[index].is_firm = false;
        }
      }
      pass_word();
    }
    return statements;
  }

 private:
  /// What a sentence begins with: "Run ..." or "This ...", or a name that may be another job's.
  enum class Topic : std::uint8_t { none_yet, this_job, named_thing };

  void note_topic() {
    if (topic_ != Topic::none_yet) {
      return;
    }
    if (cursor_.is(Sense::verb) || cursor_.is("this it we")) {
      topic_ = Topic::this_job;
    } else if (cursor_.is(Sense::plain) || cursor_.is(Sense::data)) {
      const bool is_ornament = !is_alphanumeric(cursor_.written().front());
      if (!is_ornament) {
        topic_ = Topic::named_thing;
      }
    }
  }

  /// "The other jobs run at 01:00", "stay clear of 03:00".
  [[nodiscard]] bool turns_to_others() const {
    const bool begins_with_other = topic_ == Topic::none_yet && is_spelt(cursor_, "other another");
    const bool names_obstacle =
        is_spelt(cursor_, "avoids avoiding collides clashes conflicts overlaps") ||
        (is_spelt(cursor_, "clear away") && steers_around(cursor_));
    return begins_with_other || names_obstacle;
  }

  void pass_word() {
    is_hedged_ = is_hedged_ || turns_to_others();
    note_topic();
    if (ends_sentence()) {
      topic_ = Topic::none_yet;
      is_hedged_ = has_comma_ = false;
      begins_clause_ = true;
    } else if (cursor_.is(Sense::hedge)) {
      is_hedged_ = true;
    } else if (cursor_.is(Sense::verb)) {
      is_hedged_ = is_hedged_ ||
                   ((cursor_.previous().is(Sense::plain) || cursor_.previous().is(Sense::data)) &&
                    !cursor_.is("run"));
      begins_clause_ = !has_comma_;
    } else if (cursor_.is(Sense::line_end) || cursor_.is("- – : (")) {
      begins_clause_ = true;
    } else if (!cursor_.is(Sense::link) && !cursor_.is(Sense::subject)) {
      const char first = cursor_.written().front();
      const bool is_ornament = is_ascii(first) && !is_alphanumeric(first);
      begins_clause_ = begins_clause_ && is_ornament;
    }
    has_comma_ = has_comma_ || cursor_.is(",");
    cursor_.take();
  }

  [[nodiscard]] bool ends_sentence() const {
    const Cursor next = cursor_.next();
    return cursor_.is(Sense::sentence_end) ||
           (cursor_.is(Sense::line_end) &&
            (is_upper(byte_at(next.written(), 0)) || next.is("run runs trigger")));
  }

  /// What follows changes the meaning: "every hour and a half", "Sunday = 0", "at 2:00 or so".
  [[nodiscard]] bool is_continued() const {
    return cursor_.is(Sense::number) || cursor_.is("= or is ago was would could might") ||
           Cursor(cursor_).accept_all({"and", "a", "half"});
  }

  [[nodiscard]] bool stands_as_claim(const Claim& claim, const Cursor& first) const {
    Cursor before = word_before(first);
    before = before.is(Sense::line_end) ? before.previous() : before;
    const bool has_lead = !first.is_first();
    const bool is_introduced = has_lead && before.is("at @ on");
    if (!says_enough(claim, is_introduced) || (has_lead && before.is("for of from to ="))) {
      return false;
    }
    // "Tidies up, and reports on Fridays" is about one of the job's steps.
    if (has_comma_ && !begins_clause_ && claim.rates.empty() && claim.times.empty()) {
      return false;
    }
    if (is_introduced || first.is("every each") || first.is(Sense::count) ||
        first.next().is("times x")) {
      return true;
    }
    // One word before a noun names the job ("Weekly vacuum"), but after a verb its data ("compute
    // monthly totals").
    const bool is_one_word = first.next() == cursor_;
    const bool precedes_noun = cursor_.is(Sense::plain) || cursor_.is(Sense::data) ||
                               cursor_.is(Sense::subject) || cursor_.is(Sense::verb);
    if (first.is(Sense::adverb)) {
      return !is_one_word || !precedes_noun || (begins_clause_ && !cursor_.is(Sense::data));
    }
    const bool is_abbreviation = first.is(Sense::weekday) && first.written().size() <= 4;
    return is_one_word ? begins_clause_ && !is_abbreviation
                       : begins_clause_ || !claim.rates.empty() ||
                             (!claim.times.empty() && claim.has_days());
  }

  std::vector<Word> words_;
  Cursor cursor_;
  Topic topic_ = Topic::none_yet;
  bool is_hedged_ = false;
  bool has_comma_ = false;
  bool begins_clause_ = true;
};

}  // namespace

std::vector<Statement> find_statements(std::string_view text) {
  return ProseReader(text).read();
}

}  // namespace cronlint::claim
