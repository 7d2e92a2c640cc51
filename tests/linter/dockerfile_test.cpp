#include "linter/docker/dockerfile.hpp"

#include <map>

#include <boost/test/unit_test.hpp>

#include "core/text/ascii.hpp"
#include "linter/docker/docker_ignore.hpp"
#include "linter/docker/expansion.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(dockerfile_test)

docker::Instruction first_of(std::string_view text) {
  return docker::parse_dockerfile(text).instructions.at(0);
}

/// With `?` for what is unknown.
std::string shown(std::string text) {
  std::ranges::replace(text, opaque_byte, '?');
  return text;
}

std::string listed(const std::vector<MappedText>& words) {
  std::string text;
  for (const MappedText& word : words) {
    text += "[" + shown(word.text) + "]";
  }
  return text;
}

docker::Expander expander() {
  return {.lookup = [](std::string_view name) -> std::optional<std::string> {
    const std::map<std::string_view, std::string> known{
        {"A", "a.b.c"}, {"E", ""}, {"LONG", std::string(1500, 'x')}};
    if (!known.contains(name)) {
      return std::nullopt;
    }
    return known.at(name);
  }};
}

std::string edit_of(const MappedText& text, Span span, const std::string& replacement) {
  Fix fix;
  fix.edits.push_back({span, replacement});
  const std::optional<Fix> mapped = text.map.to_origin(fix);
  return mapped ? mapped->edits.at(0).replacement : "refused";
}

BOOST_AUTO_TEST_CASE(names) {
  BOOST_TEST(docker::is_dockerfile_name("cron.Containerfile"));
  BOOST_TEST(!docker::is_dockerfile_name("Dockerfile.dockerignore"));
}

BOOST_AUTO_TEST_CASE(continuations_pass_over_comments_and_blank_lines) {
  const std::string text = "\xEF\xBB\xBF  Run a \\ \r\n # note\r\n\r\n b\\\\\r\nUSER x";
  const docker::Dockerfile file = docker::parse_dockerfile(text);
  BOOST_REQUIRE(file.instructions.size() == 2U);
  const docker::Instruction& run = file.instructions[0];
  BOOST_TEST(run.keyword == "run");
  BOOST_TEST(run.keyword_span.of(text) == "Run");
  BOOST_TEST(run.arguments.text == "a  b\\\\");
  BOOST_TEST(run.arguments.map.to_origin(Span{3, 4}).begin == text.find('b'));
}

BOOST_AUTO_TEST_CASE(the_escape_directive_counts_only_at_the_top) {
  BOOST_TEST(first_of("# syntax=x\n#Escape = `\nRUN a\\`\nb").arguments.text == "a\\b");
  BOOST_TEST(docker::parse_dockerfile("# note\n# escape=`\n").escape == '\\');
  BOOST_TEST(docker::parse_dockerfile("\n# escape=`\n").escape == '\\');
}

BOOST_AUTO_TEST_CASE(flags_and_json) {
  const docker::Instruction copy =
      first_of(R"(COPY --chown="a b" --link -- ["x\"y", "\u0041\ud83d\ude00"])");
  BOOST_TEST(listed(copy.flags) == "[--chown=a b][--link]");
  BOOST_TEST(listed(copy.exec_form.value()) == "[x\"y][A\xF0\x9F\x98\x80]");
  BOOST_TEST(edit_of(copy.exec_form->at(0), {0, 1}, "\\%") == "\\\\%");
  BOOST_TEST(first_of("CMD [ ]").exec_form.value().empty());
  for (const char* text :
       {"CMD ['a']", "CMD [\"a\",]", "RUN [ -f a ]", "CMD [\"a\"] b", "CMD [\"\\%\"]"}) {
    BOOST_TEST(!first_of(text).exec_form, text);
  }
}

BOOST_AUTO_TEST_CASE(here_documents) {
  const std::string text = "RUN a << 1.x 3<<-'B'\n 1.x\n1.x\r\n\tb\n\tB\nUSER x\n";
  const docker::Dockerfile file = docker::parse_dockerfile(text);
  BOOST_TEST(file.instructions.size() == 2U);
  const auto& documents = file.instructions[0].here_documents;
  BOOST_TEST(documents.at(0).body.of(text) == " 1.x\n");
  BOOST_TEST(documents.at(0).closing_line.of(text) == "1.x\r\n");
  BOOST_TEST(documents.at(1).is_literal);
  BOOST_TEST(expander().here_document(text, documents.at(1)).text == "b\n");
  BOOST_TEST(first_of("ONBUILD RUN <<A\nb\nA").here_documents.size() == 1U);
  for (const char* none : {"RUN echo \"a <<A\"", "RUN cat<<A", "RUN cat <<<A", "CMD a <<A"}) {
    BOOST_TEST(first_of(none).here_documents.empty(), none);
  }
}

BOOST_AUTO_TEST_CASE(a_bare_here_document_is_expanded) {
  const std::string text = "COPY <<E /x\n'$A' \\% $(b) $U\nE\n";
  const MappedText body = expander().here_document(text, first_of(text).here_documents.at(0));
  BOOST_TEST(shown(body.text) == "'a.b.c' % $(b) ??\n");
  BOOST_TEST(edit_of(body, {8, 8}, "\\") == "\\\\");
  BOOST_TEST(edit_of(body, {1, 6}, "x") == "refused");
}

BOOST_AUTO_TEST_CASE(variables) {
  for (const auto& [written, meant] : {std::pair{"$A/${A}", "a.b.c/a.b.c"},
                                       {"'$A'\"$A\\%\"\\$", "$Aa.b.c\\%$"},
                                       {"${E-x}${E:-y}", "y"},
                                       {"${U:-${A}z}", "a.b.cz"},
                                       {"${A:+x}${E:+y}${E+z}", "xz"},
                                       {"${U:+x}", "???????"},
                                       {"${A%.*} ${A%%.*}", "a.b a"},
                                       {"${A#*.} ${A##*.}", "b.c c"},
                                       {"${A/./-} ${A//./}", "a-b.c abc"},
                                       {"${A", "???"},
                                       {"${U:-}", ""}}) {
    BOOST_TEST(shown(expander().word({written}).text) == meant);
  }
}

BOOST_AUTO_TEST_CASE(words_and_assignments) {
  BOOST_TEST(listed(expander().words(first_of("COPY <<\"E\" $A \"/x\""))) ==
             "[<<\"E\"][a.b.c][/x]");
  BOOST_TEST(listed(expander().words(first_of("COPY [\"a b\", \"$A\"]"))) == "[a b][a.b.c]");
  const auto pairs = expander().assignments(first_of("ENV X=\"1 2\" Y=a\\ b Z="));
  BOOST_TEST(pairs.at(0).second.value().text == "1 2");
  BOOST_TEST(pairs.at(1).second.value().text == "a b");
  BOOST_TEST(pairs.at(2).second.value().text == "");
  BOOST_TEST(expander().assignments(first_of("ENV X 1 Y=2")).at(0).second.value().text == "1 Y=2");
  BOOST_TEST(!expander().assignments(first_of("ARG X Y=2")).at(0).second);
}

BOOST_AUTO_TEST_CASE(limits) {
  BOOST_TEST(shown(expander().word({"$LONG$LONG"}).text) == std::string(1500, 'x') + "?????");
  std::string nested;
  std::string many;
  for (int count = 0; count <= 100'000; ++count) {
    nested += "${U:-";
    many += "A\n";
  }
  BOOST_TEST((shown(expander().word({nested}).text) == std::string(nested.size(), '?')));
  BOOST_TEST(docker::parse_dockerfile(many).is_too_long);
}

BOOST_AUTO_TEST_CASE(an_instruction_over_a_mebibyte_is_not_skipped_in_silence) {
  const auto file = docker::parse_dockerfile("RUN " + std::string(1U << 20U, 'a') + "\nUSER b\n");
  BOOST_TEST(file.is_too_long);
  BOOST_TEST(file.instructions.at(0).keyword == "user");
  BOOST_TEST(!docker::parse_dockerfile("USER b\n").is_too_long);
}

BOOST_AUTO_TEST_CASE(ignored_files) {
  const docker::DockerIgnore ignore(
      "#a\n*.md\r\n! README.md\n/./docs/\n**/tmp\n**.log\nx/**/[a-c]?\n!docs/keep\n");
  for (const char* path : {"a.md", "docs/a/b", "tmp", "a/tmp/b", "a/b.log", "x/b1", "x/y/z/c2"}) {
    BOOST_TEST(ignore.excludes(path), path);
  }
  for (const char* path : {"#a", "README.md", "a/b.md", "a/docs", "atmp", "x/d1", "docs/keep/a"}) {
    BOOST_TEST(!ignore.excludes(path), path);
  }
}

BOOST_AUTO_TEST_CASE(patterns_with_a_common_prefix_and_suffix_all_count) {
  constexpr int count = 5000;
  std::string patterns;
  for (int number = 0; number < count; ++number) {
    patterns += "logs/*-" + std::to_string(number) + "-*.txt\n";
  }
  const docker::DockerIgnore ignore(patterns + "!logs/*-7-*.txt\n");
  std::string kept;
  for (int number = 0; number <= count; ++number) {
    if (!ignore.excludes("logs/a-" + std::to_string(number) + "-b.txt")) {
      kept += std::to_string(number) + " ";
    }
  }
  BOOST_TEST(kept == "7 5000 ");
  BOOST_TEST(!ignore.is_too_long());
  BOOST_TEST(docker::DockerIgnore(std::string(70'000, 'a')).is_too_long());
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
