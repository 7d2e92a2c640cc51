#include "core/claim/vocabulary.hpp"

#include "core/claim/claim.hpp"
#include "core/text/ascii.hpp"
#include "core/text/name_index.hpp"

namespace cronlint::claim {

namespace {

constexpr auto vocabulary = std::to_array<Meaning>({
    {"at @ on in of the and & , ( ) - – / = : also only early late very sharp exactly",
     Sense::link},
    {"every each other single full half quarter a an per times x from between to through thru till "
     "starting beginning past am a.m pm p.m o'clock oclock last odd even nearest business working "
     "day-of-month day-of-week during for ... or",
     Sense::keyword},
    {"noon midday", Sense::clock, 12 * hour},
    {"midnight", Sense::clock, 0},
    {"weekday weekdays workday workdays weeknight weeknights m-f", Sense::weekday, 0b0111110},
    {"weekend weekends", Sense::weekday, 0b1000001},
    {"weds", Sense::weekday, 0b0001000},

    {"s sec secs seconds", Sense::unit, 0},
    {"m mn min mins minute minutes", Sense::unit, 1},
    {"h hr hrs hour hours", Sense::unit, hour},
    {"d day days", Sense::unit, day},
    {"week weeks", Sense::unit, week},
    {"fortnight", Sense::unit, 2 * week},
    {"month months", Sense::unit, month},
    {"year years", Sense::unit, year},
    {"minutely", Sense::adverb, 1},
    {"half-hourly", Sense::adverb, hour / 2},
    {"hourly", Sense::adverb, hour},
    {"daily nightly everyday", Sense::adverb, day},
    {"weekly", Sense::adverb, week},
    {"fortnightly", Sense::adverb, 2 * week},
    {"monthly", Sense::adverb, month},
    {"quarterly", Sense::adverb, 3 * month},
    {"yearly annually", Sense::adverb, year},
    {"morning mornings", Sense::part_of_day, 0},
    {"afternoon afternoons evening evenings", Sense::part_of_day, 1},
    {"night nights", Sense::part_of_day, 6},
    {"once", Sense::count, 1},
    {"twice", Sense::count, 2},
    {"thrice", Sense::count, 3},

    {"one", Sense::number, 1},
    {"two", Sense::number, 2},
    {"three", Sense::number, 3},
    {"four", Sense::number, 4},
    {"five", Sense::number, 5},
    {"six", Sense::number, 6},
    {"seven", Sense::number, 7},
    {"eight", Sense::number, 8},
    {"nine", Sense::number, 9},
    {"ten", Sense::number, 10},
    {"eleven", Sense::number, 11},
    {"twelve", Sense::number, 12},
    {"fifteen", Sense::number, 15},
    {"twenty", Sense::number, 20},
    {"thirty", Sense::number, 30},

    {"utc gmt z et est edt ct cst cdt mt mst mdt pt pst pdt akst hst bst wet cet cest eet eest msk "
     "ist sgt hkt jst kst wib aest aedt acst awst nzst nzdt brt eastern central pacific local",
     Sense::zone},
    {"after before until since than older within ago earlier later prior ahead around about approx "
     "approximately roughly least most max not no never don't doesn't won't can't cannot without "
     "except excluding skip skips avoid instead rather but because so if when whenever unless "
     "while "
     "whether which that whose where was were previously formerly originally used default defaults "
     "e.g eg example examples todo fixme could would might maybe consider try uncomment change "
     "keep "
     "keeps keeping retain retains",
     Sense::hedge},
    {"do perform performs run runs running execute executes executed trigger triggers triggered "
     "scheduled fires is are "
     "has have gets starts begins opens closes ends finishes completes arrives happens occurs "
     "expires resets changes publishes",
     Sense::verb},
    {"this it these they job jobs cron cronjob crontab script task will should must we be then",
     Sense::subject},
    {"stats statistics totals counts aggregates rollup rollups metrics digest digests quota",
     Sense::data},
    {". ; ! ? — | ─", Sense::sentence_end},
});

/// The index of the name that a word of three letters or more begins.
std::optional<int> find_name(std::span<const std::string_view> names, std::string_view word) {
  const auto found = std::ranges::find_if(names, [&](std::string_view name) {
    return word.size() >= 3 && to_lower(name.front()) == word.front() &&
           equal_ignoring_case(name.substr(0, word.size()), word);
  });
  return found == names.end() ? std::nullopt
                              : std::optional{static_cast<int>(found - names.begin())};
}

}  // namespace

Meaning meaning_of(std::string_view word) {
  static const NameIndex<Meaning> index(vocabulary);
  if (const Meaning* listed = index.find(word)) {
    return *listed;
  }
  if (const auto weekday = find_name(
          weekday_names, word.substr(0, word.size() - (word.ends_with("days") ? 1 : 0)))) {
    return {{}, Sense::weekday, 1 << *weekday};
  }
  if (const auto named = find_name(month_names, word)) {
    return {{}, Sense::month_name, *named + 1};
  }
  const auto* nth = std::ranges::find(ordinal_words, word);
  return nth == ordinal_words.end()
             ? Meaning{}
             : Meaning{{}, Sense::ordinal, static_cast<int>(nth - ordinal_words.begin()) + 1};
}

}  // namespace cronlint::claim
