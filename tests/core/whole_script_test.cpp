#include <boost/test/unit_test.hpp>

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(whole_script_test)

struct Parsed {
  explicit Parsed(std::string_view script) : text(script) {
    shell::parse_whole_script(text, syntax, structure);
  }

  /// A simple command shows as its first word, and any other statement as its type and children.
  [[nodiscard]] std::string outline(std::size_t index) const {
    using Type = shell::Statement::Type;
    const shell::Statement& statement = structure.statements[index];
    if (statement.type == Type::simple) {
      const auto words = statement.command ? syntax.words_of(syntax.commands[*statement.command])
                                           : std::span<const Span>{};
      return words.empty() ? "_" : std::string(words.front().of(text));
    }
    std::vector<std::string> parts;
    parts.reserve(statement.words.size() + statement.children.size());
    for (const Span word : statement.words) {
      parts.emplace_back(word.of(text));
    }
    for (const std::size_t child : statement.children) {
      parts.push_back(outline(child));
    }
    if (statement.type == Type::list || statement.type == Type::pipeline) {
      return join(parts, statement.type == Type::list ? ";" : "|");
    }
    const auto names = split("- - - group subshell if loop for case function", ' ');
    return std::string(names.at(static_cast<std::size_t>(statement.type))) + "(" +
           join(parts, " ") + ")";
  }

  [[nodiscard]] std::string outline() const {
    std::vector<std::string> parts;
    parts.reserve(structure.roots.size());
    for (const std::size_t root : structure.roots) {
      parts.push_back(outline(root));
    }
    return join(parts, " ERROR ");
  }

  std::string_view text;
  shell::Script syntax;
  shell::ScriptStructure structure;
};

BOOST_AUTO_TEST_CASE(statements_span_lines) {
  for (const auto& [text, expected] :
       {std::pair{"#!/bin/sh\n\na # it's b\nc \\\n d |\n e &&\n f\n", "a;c|e;f"},
        {"a\r\nif b\r\nthen\r\n c\r\nelse d; fi\r\n", "a;if(b c d)"},
        {"for x in 1 2\ndo\n a\ndone\nwhile b; do c; done", "for(x 1 2 a);loop(b c)"},
        {"case $1 in\n a|b) c ;;\n *)\n d\n ;;\nesac\n", "case(c d)"},
        {"f()\n{\n a\n}\nfunction g { b; }\n", "function(f group(a));function(g group(b))"},
        {"(a\n b) | c\nX=(\n1\n)\n[[ a =~ (b|c) ]]\n", "subshell(a;b)|c;_;[["},
        {"a $(b\n c) ${d@Q}\ne", "a;e"},
        {"a\n) b\nc\nfi\nd 'e\nf\n", "a ERROR c ERROR d ERROR f"}}) {
    BOOST_TEST(Parsed(text).outline() == expected, text << " gives " << Parsed(text).outline());
  }
}

BOOST_AUTO_TEST_CASE(here_documents_are_no_commands) {
  const Parsed parsed("a <<- 'A' | b <<B\n\tit's $x\n\tA\n$y\nB\nz=$(cat <<C\ndon't\nC\n)\nd\n");
  BOOST_TEST(parsed.outline() == "a|b;_;d");
  std::vector<std::string> bodies;
  bodies.reserve(parsed.structure.here_documents.size());
  for (const shell::HereDocument& document : parsed.structure.here_documents) {
    bodies.emplace_back(document.body.value().of(parsed.text));
  }
  BOOST_TEST(join(bodies, "|") == "\tit's $x\n|$y\n|don't\n");
  BOOST_TEST(parsed.syntax.expansions.at(0).of(parsed.text) == "$y");
  BOOST_TEST(parsed.structure.substitutions.size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
