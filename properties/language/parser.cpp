// Recursive descent, checking types as it goes. From loosest to tightest: <=>, =>, or, and, not, comparisons, + and -,
// * / %, unary minus, the intersection dot. A quantifier or `if` reaches as far right as its type allows.
#include <algorithm>
#include <map>

#include "properties/language/words.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

std::string type_name(Type type) {
  return std::array{"a truth value", "an integer", "a divisor", "a quotient a / b", "a set"}.at(
      static_cast<std::size_t>(type));
}

class Parser {
 public:
  explicit Parser(std::string text) : tokens_(tokenize(text)) { out_.text = std::move(text); }

  Statement parse() {
    out_.root = expression();
    if (peek().kind != Token::Kind::end) {
      fail(peek(), "expected an operator or the end, but found " + quote(peek().text));
    }
    expect_type(out_.root, Type::truth);
    truth_ = add({.op = Op::constant, .type = Type::truth, .value = 1});
    out_.premise = premise_of(out_.root);
    out_.variables = {{"D"}};
    if (std::ranges::find(out_.nodes, "D'", &Node::name) != out_.nodes.end()) out_.variables.push_back({"D'"});
    return std::move(out_);
  }

 private:
  /// Bounds the recursion of the parser itself.
  class Nested {
   public:
    explicit Nested(Parser& parser) : depth_(parser.nesting_) {
      if (++depth_ > kMaxClaimNesting) {
        parser.fail(parser.peek(), "the claim is nested more than " + std::to_string(kMaxClaimNesting) + " deep");
      }
    }
    Nested(const Nested&) = delete;
    Nested& operator=(const Nested&) = delete;
    ~Nested() { --depth_; }

   private:
    int& depth_;
  };

  template <class Place>
  [[noreturn]] void fail(const Place& place, const std::string& cause) const {
    fail_at(out_.text, place.begin, place.end, cause);
  }
  [[nodiscard]] const Token& peek() const { return tokens_[at_]; }
  [[nodiscard]] std::size_t last_end() const { return tokens_[at_ - 1].end; }
  [[nodiscard]] Type type_of(NodeId id) const { return out_[id].type; }
  [[nodiscard]] bool is_zero(NodeId id) const { return out_[id].op == Op::literal && out_[id].value == 0; }
  [[nodiscard]] std::string found() const { return peek().kind == Token::Kind::end ? "the end" : quote(peek().text); }

  bool take(std::string_view text) {
    const bool matches = peek().text == text;
    if (matches) ++at_;
    return matches;
  }
  void expect(std::string_view text) {
    if (!take(text)) fail(peek(), "expected " + quote(text) + ", but found " + found());
  }

  NodeId add(Node node) {
    for (const NodeId child : node.children) {
      node.free_slots |= out_[child].free_slots;
      node.depth = std::max(node.depth, out_[child].depth + 1);
    }
    if (node.op == Op::forall || node.op == Op::exists || node.op == Op::sum) node.free_slots &= ~(1U << node.slot);
    if (node.depth > kMaxClaimDepth) {
      fail(node, "the claim has a chain of more than " + std::to_string(kMaxClaimDepth) + " operations");
    }
    out_.nodes.push_back(std::move(node));
    return out_.nodes.size() - 1;
  }
  NodeId binary(Op op, Type type, NodeId left, NodeId right) {
    return add({op, type, {left, right}, out_[left].begin, out_[right].end});
  }

  NodeId expect_type(NodeId id, Type type) {
    if (type == Type::divisor && is_zero(id)) return add({Op::zero, type, {}, out_[id].begin, out_[id].end});
    if (type_of(id) == Type::fraction && type != Type::fraction) {
      fail(out_[id], "a quotient must be rounded: write ceil(a / b) or floor(a / b)");
    }
    if (type_of(id) != type) fail(out_[id], "expected " + type_name(type) + ", but this is " + type_name(type_of(id)));
    return id;
  }
  /// The type of two operands that must agree. A literal 0 may be the zero divisor.
  Type unify(NodeId& left, NodeId& right) {
    Type type = is_zero(left) && type_of(right) == Type::divisor ? Type::divisor : type_of(left);
    if (type == Type::fraction) type = Type::integer;
    left = expect_type(left, type);
    right = expect_type(right, type);
    return type;
  }
  NodeId logical(Op op, NodeId left, NodeId right) {
    return binary(op, Type::truth, expect_type(left, Type::truth), expect_type(right, Type::truth));
  }

  NodeId expression() {
    NodeId left = implication();
    while (take("<=>")) left = logical(Op::equivalence, left, implication());
    return left;
  }
  NodeId implication() {
    const Nested nested(*this);
    const NodeId left = disjunction();
    return take("=>") ? logical(Op::implication, left, implication()) : left;
  }
  NodeId disjunction() {
    NodeId left = conjunction();
    while (take("or")) left = logical(Op::disjunction, left, conjunction());
    return left;
  }
  NodeId conjunction() {
    NodeId left = negation();
    while (take("and")) left = logical(Op::conjunction, left, negation());
    return left;
  }
  NodeId negation() {
    const std::size_t begin = peek().begin;
    if (!take("not")) return comparison();
    const Nested nested(*this);
    return add({Op::negation, Type::truth, {expect_type(negation(), Type::truth)}, begin, last_end()});
  }

  NodeId comparison() {
    static const std::map<std::string, Op> relations{{"==", Op::equal},   {"!=", Op::unequal}, {"<", Op::less},
                                                     {"<=", Op::at_most}, {">", Op::greater},  {">=", Op::at_least}};
    NodeId left = additive();
    std::optional<NodeId> chain;
    while (relations.contains(peek().text)) {
      const Op op = relations.at(tokens_[at_++].text);
      NodeId right = additive();
      const NodeId next = right;
      if (op != Op::equal && op != Op::unequal) expect_type(left, Type::integer);
      NodeId link = 0;
      if (unify(left, right) == Type::truth) {
        link = binary(Op::equivalence, Type::truth, left, right);
        if (op == Op::unequal) link = add({Op::negation, Type::truth, {link}, out_[link].begin, out_[link].end});
      } else {
        link = binary(op, Type::truth, left, right);
      }
      chain = chain ? logical(Op::conjunction, *chain, link) : link;
      left = next;
    }
    return chain.value_or(left);
  }

  NodeId additive() {
    NodeId left = multiplicative();
    while (peek().text == "+" || peek().text == "-") {
      const Op op = tokens_[at_++].text == "+" ? Op::add : Op::subtract;
      NodeId right = multiplicative();
      if (type_of(left) == Type::truth) expect_type(left, Type::integer);
      const Type type = unify(left, right);
      left = binary(op, type, left, right);
    }
    return left;
  }

  NodeId product(NodeId left, NodeId right) {
    if (type_of(left) == Type::divisor && type_of(right) == Type::divisor) {
      fail(out_[right], "divisors are not multiplied with *; write A.B for their intersection");
    }
    const std::size_t begin = out_[left].begin;
    const std::size_t end = out_[right].end;
    if (type_of(left) == Type::divisor) std::swap(left, right);
    expect_type(left, Type::integer);
    if (type_of(right) == Type::divisor) return add({Op::scale, Type::divisor, {left, right}, begin, end});
    return binary(Op::multiply, Type::integer, left, expect_type(right, Type::integer));
  }

  NodeId multiplicative() {
    NodeId left = unary();
    while (true) {
      if (take("*")) {
        left = product(left, unary());
        continue;
      }
      if (peek().text != "/" && peek().text != "%") return left;
      const bool is_quotient = tokens_[at_++].text == "/";
      expect_type(left, Type::integer);
      const NodeId right = expect_type(unary(), Type::integer);
      if (is_zero(right)) fail(out_[right], "division by zero");
      left = binary(is_quotient ? Op::fraction : Op::modulo, is_quotient ? Type::fraction : Type::integer, left, right);
    }
  }

  NodeId unary() {
    const std::size_t begin = peek().begin;
    if (take("-")) {
      const Nested nested(*this);
      const NodeId operand = unary();
      if (type_of(operand) != Type::divisor) expect_type(operand, Type::integer);
      return add({Op::negate, type_of(operand), {operand}, begin, last_end()});
    }
    const bool is_literal = peek().kind == Token::Kind::number;
    const NodeId left = intersection();
    // As in 3l or 2(l - e1).
    const bool juxtaposed = peek().begin == last_end() && (peek().kind == Token::Kind::word || peek().text == "(");
    return is_literal && juxtaposed && !is_keyword(peek().text) ? product(left, intersection()) : left;
  }

  NodeId intersection() {
    NodeId left = primary();
    while (take(".")) {
      if (tokens_[at_ - 2].kind == Token::Kind::number) fail(tokens_[at_ - 1], "there are only whole numbers");
      left = expect_type(left, Type::divisor);
      left = binary(Op::intersect, Type::integer, left, expect_type(primary(), Type::divisor));
    }
    return left;
  }

  NodeId primary() {
    const Token token = peek();
    if (take("(")) {
      const NodeId inner = expression();
      expect(")");
      // A name keeps its own span, for the caret.
      if (!out_[inner].children.empty()) {
        std::tie(out_.nodes[inner].begin, out_.nodes[inner].end) = std::pair(token.begin, last_end());
      }
      return inner;
    }
    if (take("forall")) return binder(Op::forall, token);
    if (take("exists")) return binder(Op::exists, token);
    if (take("sum")) return binder(Op::sum, token);
    if (take("if")) return conditional(token);
    if (take("true") || take("false")) {
      return add({Op::constant, Type::truth, {}, token.begin, token.end, token.text == "true" ? 1 : 0});
    }
    if (token.kind == Token::Kind::symbol || token.kind == Token::Kind::end || is_keyword(token.text)) {
      fail(token, "expected a value, but found " + found());
    }
    ++at_;
    if (token.kind == Token::Kind::number) {
      return add({Op::literal, Type::integer, {}, token.begin, token.end, parse_integer(token.text)});
    }
    if (const Word* function = find_word(token.text)) return call(*function, token);
    if (peek().text == "(") fail(token, "unknown function " + quote(token.text) + suggestion(token.text, vocabulary()));
    return add(named(token));
  }

  [[nodiscard]] Node named(const Token& token) const {
    Node node{Op::basis, Type::divisor, {}, token.begin, token.end, 0, token.text};
    const auto bound = std::ranges::find(bound_, token.text);
    if (bound != bound_.end()) {
      node.op = Op::bound_variable;
      node.slot = static_cast<int>(bound - bound_.begin());
      node.free_slots = 1U << node.slot;
    }
    if (token.text == "D" || token.text == "D'") node.op = Op::free_variable;
    if (token.text == "D'") node.slot = 1;
    if (token.text == "K") node.op = Op::canonical;
    if (token.text == "n") node.op = Op::parameter;
    if (token.text[0] == 'k' && is_number(token.text.substr(token.text.starts_with("k_") ? 2 : 1)))
      node.op = Op::coefficient;
    if (node.op == Op::parameter || node.op == Op::coefficient) node.type = Type::integer;
    return node;
  }

  NodeId call(const Word& function, const Token& token) {
    expect("(");
    NodeId result = expect_type(expression(), function.arguments[0]);
    if (function.op == Op::min || function.op == Op::max) {
      expect(",");
      do {
        const NodeId next = expect_type(expression(), Type::integer);
        result = add({function.op, Type::integer, {result, next}, token.begin, peek().end});
      } while (take(","));
    } else {
      const std::vector<NodeId> arguments =
          function.arguments[0] == Type::fraction ? out_[result].children : std::vector{result};
      result = add({function.op, function.result, arguments, token.begin, peek().end});
    }
    expect(")");
    return result;
  }

  NodeId conditional(const Token& token) {
    const Nested nested(*this);
    const NodeId condition = expect_type(expression(), Type::truth);
    expect("then");
    NodeId yes = expression();
    expect("else");
    NodeId no = type_of(yes) == Type::truth ? expression() : additive();
    const Type type = unify(yes, no);
    return add({Op::conditional, type, {condition, yes, no}, token.begin, last_end()});
  }

  NodeId binder(Op op, const Token& token) {
    const std::size_t outer = bound_.size();
    do {
      const Token& name = peek();
      if (name.kind != Token::Kind::word || is_keyword(name.text) || find_word(name.text) != nullptr ||
          named(name).op != Op::basis) {
        fail(name, "expected a new name for a curve, but found " + found());
      }
      if (std::ssize(bound_) == kMaxBoundVariables) {
        fail(name, "more than " + std::to_string(kMaxBoundVariables) + " bound variables are nested");
      }
      bound_.push_back(tokens_[at_++].text);
    } while (take(","));
    expect("in");
    const Word* set = find_word(peek().text);
    if (set == nullptr || set->syntax != Syntax::set)
      fail(peek(), "expected curves, mori or nef_rays, but found " + found());
    const NodeId range = add({set->op, set->result, {}, peek().begin, peek().end});
    ++at_;
    expect(":");
    NodeId body = op == Op::sum ? additive() : expect_type(expression(), Type::truth);
    if (op == Op::sum && type_of(body) != Type::divisor) expect_type(body, Type::integer);
    if (op == Op::exists && out_[body].op == Op::implication) {
      out_.warnings.push_back(
          point_at(out_.text, token.begin, token.end,
                   "'exists ...: A => B' is true as soon as one member fails A; did you mean 'A and B', or 'forall'?"));
    }
    for (; bound_.size() > outer; bound_.pop_back()) {
      body = add({op,
                  type_of(body),
                  {range, body},
                  token.begin,
                  last_end(),
                  0,
                  bound_.back(),
                  static_cast<int>(bound_.size()) - 1});
    }
    return body;
  }

  NodeId premise_of(NodeId id) {
    Node node = out_[id];
    if (node.op == Op::implication) {
      return binary(Op::conjunction, Type::truth, node.children[0], premise_of(node.children[1]));
    }
    if (node.op == Op::conjunction) {
      const NodeId left = premise_of(node.children[0]);
      const NodeId right = premise_of(node.children[1]);
      return left == truth_ || right == truth_ ? truth_ : binary(Op::disjunction, Type::truth, left, right);
    }
    if (node.op == Op::forall) {
      node.op = Op::exists;
      node.children[1] = premise_of(node.children[1]);
    } else if (node.op == Op::conditional) {
      for (const std::size_t branch : {1, 2}) node.children[branch] = premise_of(node.children[branch]);
    } else {
      return truth_;
    }
    return add(std::move(node));
  }

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  int nesting_ = 0;
  std::vector<std::string> bound_;
  NodeId truth_ = 0;
  Statement out_;
};

}  // namespace

Statement parse_statement(std::string text) {
  if (text.size() > kMaxClaimLength) {
    throw InputError("a claim may have at most " + std::to_string(kMaxClaimLength) + " characters, but this one has " +
                     std::to_string(text.size()));
  }
  return Parser(std::move(text)).parse();
}

}  // namespace nefcheck
