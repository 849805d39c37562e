// Drives the toric varieties of SageMath, by Volker Braun and Andrey Novoseltsev.
#include "properties/implementations/programs.hpp"

namespace nefcheck {
namespace {

// It speaks the line protocol. A variety is kept, because Sage remembers its simplicial cohomology.
constexpr const char* kSageLoop = R"py(
import functools, json, sys
from sage.all import Fan, ToricVariety

@functools.lru_cache(maxsize=256)
def variety(rays):
    return ToricVariety(Fan([(i, (i + 1) % len(rays)) for i in range(len(rays))], rays))

for line in sys.stdin:
    request = json.loads(line)
    surface = variety(tuple((int(x), int(y)) for x, y in request["rays"]))
    divisor = surface.divisor([int(a) for a in request["ray_coefficients"]])
    print(*divisor.cohomology(dim=True), flush=True)
)py";

std::optional<std::string> sage_request(const Surface& surface, const Divisor& divisor) {
  return surface.data().fan ? std::optional(protocol_request(surface, divisor)) : std::nullopt;
}

}  // namespace

Responder start_sage(const Patience& patience) {
  return line_responder("sage", {"sage", "--python", "-c", kSageLoop}, sage_request, patience);
}

}  // namespace nefcheck
