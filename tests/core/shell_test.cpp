#include <algorithm>
#include <utility>

#include <boost/test/unit_test.hpp>

#include "core/shell/call.hpp"
#include "core/shell/unquote.hpp"
#include "core/text/edits.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(shell_test)

shell::Script parsed_script(std::string_view line) {
  shell::Script script;
  shell::parse(line, script);
  return script;
}

std::string joined_words(std::string_view line, std::span<const Span> spans) {
  std::vector<std::string> words;
  for (const Span span : spans) {
    words.emplace_back(span.of(line));
  }
  return join(words, " ");
}

BOOST_AUTO_TEST_CASE(commands_in_the_order_in_which_they_end) {
  for (const auto& [line, expected] : std::vector<std::pair<std::string, std::string>>{
           {"a 'b c' >d e", "[a 'b c' e]"},
           {"A=1 B=2 a C=3", "[a C=3]"},
           {"a && b || c; d & e | f", "[a][b][c][d][e][f]"},
           {"a $(b `c`) d", "[c][b `c`][a $(b `c`) d]"},
           {"if a; then b; else c; fi", "[a][b][c][]"},
           {"for x in 1 2; do a; done", "[a][]"},
           {"case $x in a|b) c;; esac", "[c][]"},
           {"a#b #c; d", "[a#b]"},
           {"a $# $? b", "[a $# $? b]"},
           {"a fi done", "[a fi done]"},
           {"diff <(a) b", "[a][diff <(a) b]"}}) {
    const shell::Script script = parsed_script(line);
    std::string found;
    for (const shell::Command& command : script.commands) {
      found += "[" + joined_words(line, script.words_of(command)) + "]";
    }
    BOOST_TEST(found == expected);
    BOOST_TEST(!script.error.has_value(), line);
  }
}

BOOST_AUTO_TEST_CASE(errors_have_a_place) {
  for (const auto& [line, place] :
       std::vector<std::pair<std::string, std::string>>{{"a 'b", "'"},
                                                        {"a \"$(b)", "\""},
                                                        {"a $(b", "$("},
                                                        {"a ${b", "${"},
                                                        {"a &&", "&&"},
                                                        {"a ; ; b", ";"},
                                                        {"a 2> &1", "2> &"},
                                                        {"if a; then b", "if"},
                                                        {"a )", ")"},
                                                        {"fi", "fi"}}) {
    BOOST_TEST(parsed_script(line).error.value_or(shell::SyntaxError{}).span.of(line) == place,
               line);
  }
  BOOST_TEST(parsed_script(std::string(300, '(') + " ").too_deep);
}

BOOST_AUTO_TEST_CASE(bash_syntax) {
  for (const auto& [line, syntax] :
       std::vector<std::pair<std::string, std::string>>{{"a &> b", "&>"},
                                                        {"a >& b", ">&"},
                                                        {"a |& b", "|&"},
                                                        {"a <<< b", "<<<"},
                                                        {"[[ -f a ]]", "[["},
                                                        {"a $RANDOM", "$RANDOM"},
                                                        {"a $'b'", "$'"},
                                                        {"source a", "source"},
                                                        {"a '$RANDOM &>'", ""},
                                                        {"a >&2", ""},
                                                        {"a source", ""},
                                                        {"a ${RANDOM:-1}", ""}}) {
    const auto found = parsed_script(line).bashisms;
    BOOST_TEST((found.empty() ? "" : found.front().span.of(line)) == syntax, line);
  }
}

BOOST_AUTO_TEST_CASE(the_program_behind_wrappers) {
  for (const auto& [line, program] : std::vector<std::pair<std::string, std::string>>{
           {"env -C /srv job", "job"},
           {"env -i A=1 'B=2 3' -u C /opt/job", "job"},
           {"env - job", "job"},
           {"nice -n 5 ionice -c3 job", "job"},
           {"nice -19 job", "job"},
           {"timeout -s KILL --kill-after=5 1h job", "job"},
           {"flock -w 0 /run/l job", "job"},
           {"flock -xn -- /run/l job", "job"},
           {"sudo -Hu www-data job", "job"},
           {"sudo --user www A=1 job", "job"},
           {"/usr/bin/time -o /log job", "job"},
           {"runuser -u www -- job", "job"},
           {"chrt -i 0 \"/opt/my job\"", "my job"},
           {"stdbuf -oL job", "job"},
           {"env", "env"},
           {"flock -n 9", "flock"},
           {"nice A=1 job", "A=1"},
           {"env -S 'a b' job", ""},
           {"timeout --new 5 job", ""},
           {"ionice -p 1 2", ""},
           {"sudo -l job", ""}}) {
    const shell::Script script = parsed_script(line);
    BOOST_TEST(shell::find_call(line, script, script.commands.back()).program == program, line);
  }
}

BOOST_AUTO_TEST_CASE(the_string_that_a_shell_is_given) {
  for (const auto& [line, inner] : std::vector<std::pair<std::string, std::string>>{
           {"sh -c 'a \"b\"' c", "a \"b\""},
           {"/bin/bash -o pipefail -lc \"a \\\"b\\\" \\c\"", "a \"b\" \\c"},
           {"nice dash -ec a\\ b", "a b"},
           {"sh -c 'a '\\''b'\\'", "a 'b'"},
           {"sh -c \"a $b$(c \"d\") \\$e\"", "a __________ $e"},
           {"flock /l -c 'a b'", "a b"},
           {"su - www -c 'a b'", "a b"},
           {"su --command='a b' www", "a b"},
           {"busybox sh -c a", "a"},
           {"sh a -c b", "none"},
           {"ssh -c a b", "none"},
           {"fish -c a", "none"},
           {"docker exec x sh -c a", "none"},
           {"ionice -c 3 a", "none"}}) {
    const shell::Script script = parsed_script(line);
    const auto word = shell::find_call(line, script, script.commands.back()).script;
    std::string text = word ? shell::unquote(line, script, *word).text : "none";
    std::ranges::replace(text, opaque_byte, '_');
    BOOST_TEST(text == inner);
  }
}

BOOST_AUTO_TEST_CASE(an_edit_is_quoted_for_its_place_or_dropped) {
  struct Case {
    std::string word;
    Span span;
    std::string replacement;
    std::string expected;
  };
  for (const auto& [word, span, text, expected] :
       std::vector<Case>{{"'a b'", {2, 3}, "\"$c\"", "'a \"$c\"'"},
                         {"\"a b\"", {2, 3}, "\"$c\"", "\"a \\\"\\$c\\\"\""},
                         {"a\\ b", {1, 2}, " > ", "a\\ \\>\\ b"},
                         {"'a b'", {3, 3}, "c", "'a bc'"},
                         {"\"a $b\"", {4, 4}, " c", "\"a $b c\""},
                         {"'a b'", {2, 3}, "'c'", "dropped"},
                         {"'a'\"b\"", {0, 2}, "c", "dropped"}}) {
    const auto fix = shell::unquote(word, parsed_script(word), {0, word.size()})
                         .map.to_origin(replacement("", Safety::unsafe, span, text));
    BOOST_TEST((fix ? apply_edits(word, {0, word.size()}, fix->edits) : "dropped") == expected);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
