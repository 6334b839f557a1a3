#pragma once

#include <emscripten/val.h>

#include <vector>

namespace depthscope {

template <typename Value> std::vector<Value> fromTypedArray(const emscripten::val& array) {
  std::vector<Value> values(array["length"].as<std::size_t>());
  emscripten::val(emscripten::typed_memory_view(values.size(), values.data())).call<void>("set", array);
  return values;
}

template <typename Value> emscripten::val toTypedArray(const std::vector<Value>& values) {
  return emscripten::val(emscripten::typed_memory_view(values.size(), values.data())).call<emscripten::val>("slice");
}

} // namespace depthscope
