// cohomCalg's input language, for surfaces.
#include <algorithm>
#include <set>

#include "suite/input/named_files.hpp"
#include "surfaces/families/toric.hpp"
#include "surfaces/linear_algebra.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxVertices = 64;

struct Vertex {
  std::string name, class_name;
  Divisor position, charges;
};

struct CohomCalgInput {
  std::vector<Vertex> vertices;
  std::set<std::set<std::string>> ideal;
  std::vector<std::pair<std::size_t, Divisor>> requests;
};

Vertex parse_vertex(std::string_view text) {
  Vertex vertex;
  const std::vector<std::string_view> parts = split(text, "|");
  for (const std::string_view part : parts) {
    const std::size_t mark = part.find_first_of("=:");
    const std::string_view head = trim(part.substr(0, mark));
    if (vertex.name.empty()) {
      vertex.name = head;
      if (mark != std::string_view::npos) vertex.position = parse_integers(part.substr(mark + 1));
    } else if (lower_case(head) == "glsm") {
      vertex.charges = parse_integers(part.substr(mark + 1));
    } else if (lower_case(head) == "pic") {
      vertex.class_name = trim(part.substr(mark + 1));
    } else {
      throw InputError("expected PIC: or GLSM:, but found " + quote(trim(part)));
    }
  }
  if (vertex.name.empty() || vertex.charges.empty()) throw InputError("a vertex needs a name and its GLSM charges");
  return vertex;
}

void add_statement(std::string_view statement, std::size_t line, CohomCalgInput& input) {
  const std::size_t end = std::ranges::find_if_not(statement, is_letter) - statement.begin();
  const std::string keyword = lower_case(statement.substr(0, end));
  const std::string_view rest = trim(statement.substr(end));
  if (keyword == "vertex") {
    Vertex vertex = parse_vertex(rest);
    if (input.vertices.size() == kMaxVertices) {
      throw InputError("there may be at most " + std::to_string(kMaxVertices) + " vertices");
    }
    if (std::ranges::find(input.vertices, vertex.name, &Vertex::name) != input.vertices.end()) {
      throw InputError("a second vertex is named " + quote(vertex.name));
    }
    if (!input.vertices.empty() && vertex.charges.size() != input.vertices[0].charges.size()) {
      throw InputError("this vertex has " + count_of(vertex.charges.size(), "charge") + ", unlike the first");
    }
    input.vertices.push_back(std::move(vertex));
  } else if (keyword == "srideal") {
    for (const std::string_view product : split(rest, "[],")) {
      const std::vector<std::string_view> factors = split(product, "* \t\n");
      if (!factors.empty()) input.ideal.emplace(factors.begin(), factors.end());
    }
  } else if (keyword == "ambientcohom" && lower_case(rest).starts_with('o')) {
    input.requests.emplace_back(line, parse_integers(rest.substr(1)));
  } else if (keyword != "monomialfile" && keyword != "picardgen") {
    throw InputError("expected vertex, picardgen, srideal, monomialfile or ambientcohom O(...), but found " +
                     quote(statement));
  }
}

CohomCalgInput parse_statements(const std::string& text) {
  CohomCalgInput input;
  std::string statement;
  std::size_t line = 1;
  std::size_t first_line = 1;
  bool in_comment = false;
  bool in_quotes = false;
  try {
    for (const char c : plain_text(text)) {
      line += c == '\n' ? 1 : 0;
      in_comment = (c == '%' && !in_quotes) || (in_comment && c != '\n');
      in_quotes = in_quotes != (c == '"' && !in_comment);
      if (in_comment || (statement.empty() && (is_space(c) || c == ';'))) continue;
      if (statement.empty()) first_line = line;
      if (c == ';' && !in_quotes) {
        add_statement(std::exchange(statement, ""), first_line, input);
      } else {
        statement += c;
      }
    }
    if (in_quotes) throw InputError("a quotation is never closed");
    if (!statement.empty()) throw InputError("the last statement has no semicolon");
  } catch (const InputError& error) {
    throw InputError("line " + std::to_string(first_line) + ": " + error.what());
  }
  return input;
}

/// cohomCalg ignores the vertices' coordinates, so they may be anything. They are kept only if they are the fan's.
std::vector<Ray> rays_of(const std::vector<Vertex>& vertices, const std::vector<Divisor>& charges) {
  std::vector<Ray> derived = rays_from_charges(charges);
  std::vector<Ray> listed;
  for (const Vertex& vertex : vertices) {
    if (vertex.position.size() != 2) return derived;
    listed.push_back({vertex.position[0], vertex.position[1]});
  }
  // They differ by a change of basis exactly if every area is the same, or every one is opposite.
  for (const int sign : {1, -1}) {
    bool same_areas = true;
    for (std::size_t i = 0; i < listed.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j)
        same_areas = same_areas && cross(listed[i], listed[j]) == sign * cross(derived[i], derived[j]);
    }
    if (same_areas) return listed;
  }
  return derived;
}

void check_ideal(const CohomCalgInput& input, const std::vector<Ray>& rays) {
  const std::vector<std::size_t> order = anticlockwise_order(rays);
  const auto name = [&](std::size_t i) { return input.vertices[order[i]].name; };
  std::set<std::set<std::string>> expected;
  if (order.size() == 3) expected.insert({name(0), name(1), name(2)});
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (std::size_t j = i + 2; j < order.size() - (i == 0 ? 1 : 0); ++j) expected.insert({name(i), name(j)});
  }
  const auto is_implied = [&](const std::set<std::string>& product) {
    return std::ranges::any_of(expected,
                               [&](const auto& generator) { return std::ranges::includes(product, generator); });
  };
  if (std::ranges::includes(input.ideal, expected) && std::ranges::all_of(input.ideal, is_implied)) return;
  std::vector<std::string> products;
  products.reserve(expected.size());
  for (const auto& factors : expected) products.push_back(join(std::vector(factors.begin(), factors.end()), "*"));
  throw InputError("the srideal is not that of this fan, which has [" + shorten(join(products, ", "), 400) + "]");
}

/// The vertices' names, and those that the file gives their classes, as names of divisors.
Surface with_names(const Surface& surface, const std::vector<Vertex>& vertices) {
  SurfaceData data = surface.data();
  data.alias_groups.resize(2);
  for (const Vertex& vertex : vertices) {
    data.aliases.emplace_back(vertex.name, sparse(vertex.charges));
    data.alias_groups[0].push_back(vertex.name);
  }
  for (const Vertex& vertex : vertices) {
    const auto alike = [&](const Vertex& other) {
      return other.class_name != vertex.class_name || other.charges == vertex.charges;
    };
    if (vertex.class_name.empty() || !std::ranges::all_of(vertices, alike) ||
        std::ranges::count(data.alias_groups[1], vertex.class_name) > 0)
      continue;
    data.aliases.emplace_back(vertex.class_name, sparse(vertex.charges));
    data.alias_groups[1].push_back(vertex.class_name);
  }
  if (data.alias_groups[1].size() < data.size()) data.alias_groups.pop_back();
  return Surface(std::move(data));
}

}  // namespace

SurfaceFile parse_cohomcalg(const std::string& text, const std::string& name) {
  const CohomCalgInput input = parse_statements(text);
  if (input.vertices.empty()) throw InputError("it has no vertex");
  const Integer dimension = Integer(input.vertices.size()) - input.vertices[0].charges.size();
  if (dimension != 2) {
    throw InputError("this variety has dimension " + dimension.str() +
                     ", and nefcheck handles surfaces only, of dimension 2");
  }
  std::vector<Divisor> charges;
  std::ranges::transform(input.vertices, std::back_inserter(charges), &Vertex::charges);
  const std::vector<Ray> rays = rays_of(input.vertices, charges);
  try {
    anticlockwise_order(rays);
  } catch (const InputError& error) {
    throw InputError(std::string("these are not the charges of a complete fan: ") + error.what());
  }
  SurfaceFile file{with_names(toric_from_charges(name, rays, charges), input.vertices), {}};
  check_ideal(input, rays);
  for (const auto& [line, request] : input.requests) {
    if (request.size() != file.surface.size()) {
      throw InputError("line " + std::to_string(line) + ": the request must have " +
                       count_of(file.surface.size(), "charge"));
    }
    file.requests.push_back(request);
  }
  return file;
}

}  // namespace nefcheck
