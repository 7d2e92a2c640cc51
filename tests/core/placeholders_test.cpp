#include "core/crontab/placeholders.hpp"

#include <algorithm>
#include <utility>

#include <boost/test/unit_test.hpp>

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(placeholders_test)

/// With `_` for what will be filled in; empty for a plain crontab.
std::string masked(std::string_view text, std::string_view path = "jobs.cron") {
  std::string shown = mask_placeholders(text, path).text;
  std::ranges::replace(shown, opaque_byte, '_');
  return shown;
}

BOOST_AUTO_TEST_CASE(what_only_looks_like_a_tag_makes_no_template) {
  for (const std::string_view text :
       {"# Backups {{{\n@daily a\n# }}}\n", "# {{{1 Backups\n@daily a '}}'\n",
        "# see {# there\n@daily echo ${#}\n", "# <% opens\n@daily a\n# %> closes\n",
        "@daily echo '{{'\n@daily echo '}}'\n", "@daily docker ps --format \"{{.Names}}\"\n",
        "@daily docker inspect -f '{{ json .State }}' a\n",
        "@daily kubectl get po -o go-template='{{range .items}}{{.kind}}{{end}}'\n",
        "@daily awk '{{print $1}}' a\n", "@daily curl -w '\\%{http_code}' a\n",
        "@daily printf '<%s>%>' a\n", "@daily yt-dlp -o '%(title)s' a\n",
        "@daily ssh me@realm@10.0.0.1 a\n", "@daily echo ${home} ${HOME}\n"}) {
    BOOST_TEST(masked(text) == "", text);
  }
}

BOOST_AUTO_TEST_CASE(a_word_in_capitals_is_a_time_only_in_a_named_template) {
  BOOST_TEST(masked("MINUTE HOUR * * MON JOBS", "a.template") == "______ ____ * * MON JOBS");
  BOOST_TEST(masked("MINUTE HOUR * * MON JOBS") == "");
}

BOOST_AUTO_TEST_CASE(each_language_is_known_by_its_content) {
  for (const auto& [text, expected] :
       {std::pair{"{{ m }} 1 \"{{a}}\"", "_______ 1 \"_____\""},
        {"a {{ .Values.b }}", "a _______________"},
        {"{% if a %}b{% endif %}", "          b           "},
        {"a {% if b %}c{% endif %} d", "a ______________________ d"},
        {"{# a\nb #}\nc", "         \nc"},
        {"<% a %>\n<%= b %>", "       \n________"},
        {"<%args>\n$a\n</%args>\n<% f() %> b\n% c;\n", "                   \n_________ b\n    \n"},
        {"!!(*= $a *)!!", "_____________"},
        {"{%if a%}b", "        b"},
        {"<% $m %> 1", "________ 1"},
        {"% if ($a) {\nb\n% }\n", "           \nb\n   \n"},
        {"%{ if a ~}\n${b} $${C} %%{d}\n%{ endif }", "          \n____ $${C} ___d}\n          "},
        {"${var.a} ${B}", "________ ____"},
        {"%(a_b)s +%%F", "_______ +%_F"},
        {"@BIN@/a ${B}", "_____/a ${B}"}}) {
    BOOST_TEST(masked(text) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_name_declares_the_language) {
  BOOST_TEST(masked("<% f() %>", "a.cron.mas") == "_________");
  BOOST_TEST(masked("${A}", "a.cron.tftpl") == "____");
  BOOST_TEST(masked("${a}", "a.cron.tpl") == "____");
  BOOST_TEST(masked("# {{ a |\nb }}", "a.j2") == "# ___________");
  BOOST_TEST(masked("# a {{{\nb\n# }}}", "a.j2") == "# a {{{\nb\n# }}}");
  BOOST_TEST(masked("# {{ a }} {{{\nb\n# }}}") == "# _______ {{{\nb\n# }}}");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
