#include "repair/cut.h"

#include "model/vertex_data.h"

#include <algorithm>
#include <clipper.hpp>
#include <map>

namespace depthscope::repair {
namespace {

using namespace model;
using ClipperLib::IntPoint;
using ClipperLib::Path;
using ClipperLib::Paths;

// Clipping is done on the weights of the loser's second and third corner, so that its own corners stay exact. They are
// whole numbers, in steps much finer than float32's.
constexpr ClipperLib::cInt kWhole = ClipperLib::cInt{1} << 32;
// So few steps that float32 cannot tell them from none.
constexpr double kHair = 4;
// Keeps a winner's far corners within Clipper's range.
constexpr double kLargestWeight = 0x1p28;

// How far float32 may have moved the corners. A text file's rounding is left out: closing gaps that wide would show.
double slackOf(const Surfaces& surfaces, Index loser, std::span<const Index> winners) {
  const auto ofOne = [&](Index triangle) {
    const auto [a, b, c] = surfaces.corners(triangle);
    const double largest = largestOf(glm::max(glm::abs(a), glm::max(glm::abs(b), glm::abs(c))));
    return std::min(surfaces.noise(triangle), kRounding * largest);
  };
  double slack = ofOne(loser);
  for (const Index winner : winners) slack = std::max(slack, ofOne(winner));
  return slack;
}

class Cutter {
public:
  Cutter(const Surfaces& surfaces, Index loser, double slack) : surfaces_(surfaces), loser_(loser), slack_(slack) {
    const auto [a, b, c] = surfaces.corners(loser);
    const double twiceArea = 2 * surfaces.area(loser);
    constexpr double kWidestSnap = 0.01;
    snaps_ =
        glm::min(Vec3(glm::distance(b, c), glm::distance(c, a), glm::distance(a, b)) * slack / twiceArea, kWidestSnap);
    const double base = glm::distance(a, b);
    toPlane_ = {{base, 0}, {glm::dot(c - a, b - a) / base, twiceArea / base}};
  }

  // Counter-clockwise.
  Path pathOf(Index winner) const {
    Path path;
    for (const Vec3& corner : surfaces_.corners(winner)) path.push_back(pointOf(corner));
    if (!ClipperLib::Orientation(path)) ClipperLib::ReversePath(path);
    return path;
  }

  std::optional<std::vector<Piece>> piecesOf(const ClipperLib::PolyTree& left, const Triangulate& triangulate) const {
    std::vector<Piece> pieces;
    for (const ClipperLib::PolyNode* node = left.GetFirst(); node != nullptr; node = node->GetNext()) {
      if (!node->IsHole() && !addPieces(*node, triangulate, pieces)) return std::nullopt;
    }
    return pieces;
  }

private:
  // A corner that misses one of the loser's edges only by rounding is put on it, or it would leave a sliver.
  IntPoint pointOf(const Vec3& corner) const {
    Vec3 weights = VertexData(surfaces_, loser_, corner).weights();
    weights = glm::mix(weights, Vec3(0), glm::lessThan(glm::abs(weights), snaps_));
    weights = glm::clamp(weights / (weights.x + weights.y + weights.z), -kLargestWeight, kLargestWeight);
    const ClipperLib::cInt second = std::llround(weights.y * kWhole);
    return {second, weights.x == 0 ? kWhole - second : std::llround(weights.z * kWhole)};
  }

  static Vec3 weightsOf(const IntPoint& point) {
    const Vec3 steps(kWhole - point.X - point.Y, point.X, point.Y);
    const Vec3 kept = glm::mix(steps, Vec3(0), glm::lessThan(steps, Vec3(4 * kHair)));
    return kept / (kept.x + kept.y + kept.z);
  }

  glm::dvec2 placeOf(const Vec3& weights) const { return toPlane_ * glm::dvec2(weights.y, weights.z); }

  // False if the triangles do not fill the outline.
  bool addPieces(const ClipperLib::PolyNode& outline, const Triangulate& triangulate,
                 std::vector<Piece>& pieces) const {
    std::vector<Vec3> corners;
    std::vector<double> places;
    std::vector<Index> holes;
    double share = 0;
    const auto addRing = [&](const Path& ring) {
      share += 2 * ClipperLib::Area(ring) / kWhole / kWhole;
      for (const IntPoint& point : ring) {
        const glm::dvec2 place = placeOf(corners.emplace_back(weightsOf(point)));
        places.insert(places.end(), {place.x, place.y});
      }
    };
    addRing(outline.Contour);
    for (const ClipperLib::PolyNode* hole : outline.Childs) {
      holes.push_back(static_cast<Index>(corners.size()));
      addRing(hole->Contour);
    }

    const std::vector<Index> indices = corners.size() == 3 ? std::vector<Index>{0, 1, 2} : triangulate(places, holes);
    double area = 0;
    for (std::size_t at = 0; at < indices.size(); at += 3) {
      Piece piece{corners[indices[at]], corners[indices[at + 1]], corners[indices[at + 2]]};
      const glm::dvec2 one = placeOf(piece[1] - piece[0]);
      const glm::dvec2 other = placeOf(piece[2] - piece[0]);
      const double twiceArea = glm::determinant(glm::dmat2(one, other));
      if (twiceArea < 0) std::swap(piece[1], piece[2]);
      area += std::abs(twiceArea) / 2;
      const double longest = std::max({glm::length(one), glm::length(other), glm::distance(one, other)});
      if (std::abs(twiceArea) > slack_ * longest) pieces.push_back(piece);
    }
    constexpr double kLargestError = 1e-6;
    return std::abs(area / surfaces_.area(loser_) - share) < kLargestError;
  }

  const Surfaces& surfaces_;
  Index loser_;
  double slack_;
  Vec3 snaps_;         // for each weight, what the slack comes to
  glm::dmat2 toPlane_; // from the second and third weight
};

Path wholeTriangle() { return {{0, 0}, {kWhole, 0}, {0, kWhole}}; }

bool coversAll(const Path& winner) {
  const Path corners = wholeTriangle();
  return std::all_of(corners.begin(), corners.end(),
                     [&](const IntPoint& corner) { return ClipperLib::PointInPolygon(corner, winner) != 0; });
}

// The same cover without the edges that two triangles share. Clipper's time grows with the square of their number.
Paths outlinesOf(const Paths& triangles) {
  using Corner = std::pair<ClipperLib::cInt, ClipperLib::cInt>;
  std::multimap<Corner, Corner> edges;
  for (const Path& path : triangles) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Corner from{path[i].X, path[i].Y};
      const Corner to{path[(i + 1) % 3].X, path[(i + 1) % 3].Y};
      const auto [first, end] = edges.equal_range(to);
      const auto twin = std::find_if(first, end, [&](const auto& edge) { return edge.second == from; });
      if (twin != end)
        edges.erase(twin);
      else
        edges.emplace(from, to);
    }
  }
  // As many edges leave each corner as reach it, so every walk ends where it began.
  Paths outlines;
  while (!edges.empty()) {
    Path& outline = outlines.emplace_back();
    for (auto edge = edges.begin(); edge != edges.end();) {
      outline.emplace_back(edge->first.first, edge->first.second);
      const Corner next = edge->second;
      edges.erase(edge);
      edge = edges.find(next);
    }
  }
  return outlines;
}

} // namespace

std::optional<std::vector<Piece>> cutAway(const Surfaces& surfaces, Index loser, std::span<const Index> winners,
                                          const Triangulate& triangulate) {
  const Cutter cutter(surfaces, loser, slackOf(surfaces, loser, winners));
  Paths covers;
  for (const Index winner : winners) {
    if (coversAll(covers.emplace_back(cutter.pathOf(winner)))) return std::vector<Piece>{};
  }
  ClipperLib::Clipper clipper;
  clipper.AddPath(wholeTriangle(), ClipperLib::ptSubject, true);
  clipper.AddPaths(outlinesOf(covers), ClipperLib::ptClip, true);
  ClipperLib::PolyTree left;
  if (!clipper.Execute(ClipperLib::ctDifference, left, ClipperLib::pftNonZero)) return std::nullopt;
  if (auto pieces = cutter.piecesOf(left, triangulate)) return pieces;

  // Outlines that touch, as on a chessboard, can mislead the triangulation. Shrunk by a hair, they come apart.
  Paths outlines;
  ClipperLib::PolyTreeToPaths(left, outlines);
  constexpr double kLongestMitre = 1000;
  ClipperLib::ClipperOffset shrinker(kLongestMitre);
  shrinker.AddPaths(outlines, ClipperLib::jtMiter, ClipperLib::etClosedPolygon);
  shrinker.Execute(left, -kHair);
  // Clipper gives nothing if it fails, which must not pass for a triangle that is covered.
  return left.Total() > 0 ? cutter.piecesOf(left, triangulate) : std::nullopt;
}

} // namespace depthscope::repair
