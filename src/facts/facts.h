#pragma once

// Writes what TypeScript and GLSL must know of the C++, so that neither states it again.

#include "bindings/fields.h"
#include "depth/core/enum_names.h"

#include <string>
#include <vector>

namespace depthscope {

class Facts {
public:
  // The names of an enum's values in kebab case, as the array `list` and the union `type`. A value crosses to
  // TypeScript as its index in that array.
  template <typename Enum> void addEnum(const std::string& list, const std::string& type) {
    addNames(list, type, namesOf<Enum>());
  }

  // The same for shaders, as PREFIX_VALUE_NAME. PREFIX_COUNT lets a shader stop the build when one is added.
  template <typename Enum> void addShaderEnum(const std::string& prefix) { addShaderNames(prefix, namesOf<Enum>()); }

  // What a function says of each of an enum's values, as an object keyed by their names.
  template <typename Enum> void addTrait(const std::string& name, bool (*trait)(Enum)) {
    std::string members;
    for (const Enum value : allValues<Enum>())
      members += member(kebabCase(namesOf<Enum>()[static_cast<int>(value)]), literal(trait(value)));
    addConstant(name, "{" + members + " } as const");
  }

  // The interface NativeName, which is the struct as embind passes it, and its default value as `defaults`.
  template <typename Struct> void addStruct(const std::string& defaults) {
    std::string members;
    forEachField<Struct>([&](const char* name, auto field) { members += member(name, typeOf(Struct{}.*field)); });
    typescript_ += "export interface " + typeOf(Struct{}) + " {" + members + " }\n";
    addConstant(defaults + ": " + typeOf(Struct{}), literal(Struct{}));
  }

  template <typename Range> void addList(const std::string& name, const Range& values) {
    std::string items;
    for (const auto& value : values) items += literal(value) + ", ";
    addConstant(name, "[" + items + "]");
  }

  void addNumber(const std::string& name, double value) { addConstant(name, numberText(value)); }
  void addShaderNumber(const std::string& name, int value);

  const std::string& typescript() const { return typescript_; }
  const std::string& glsl() const { return glsl_; }

private:
  using Names = std::vector<std::string_view>;

  template <typename Enum> static Names namesOf() {
    constexpr auto kNames = allNames<Enum>();
    return {kNames.begin(), kNames.end()};
  }

  template <typename Value> static std::string typeOf(const Value& /*value*/) {
    if constexpr (std::is_class_v<Value>)
      return std::string("Native") + Fields<Value>::kName;
    else
      return std::is_same_v<Value, bool> ? "boolean" : "number";
  }

  template <typename Value> static std::string literal(const Value& value) {
    if constexpr (std::is_class_v<Value>) {
      std::string members;
      forEachField<Value>([&](const char* name, auto field) { members += member(name, literal(value.*field)); });
      return "{" + members + " }";
    } else if constexpr (std::is_same_v<Value, bool>) {
      return value ? "true" : "false";
    } else {
      return numberText(static_cast<double>(value));
    }
  }

  static std::string kebabCase(std::string_view name);
  static std::string numberText(double value);
  static std::string member(const std::string& name, const std::string& value);
  void addConstant(const std::string& name, const std::string& value);
  void addNames(const std::string& list, const std::string& type, const Names& names);
  void addShaderNames(const std::string& prefix, const Names& names);

  std::string typescript_ = "// Written by src/facts at build time.\n";
  std::string glsl_ = typescript_;
};

void addDepthFacts(Facts& facts);
void addModelFacts(Facts& facts);
void addSceneFacts(Facts& facts);
void addShadowFacts(Facts& facts);

} // namespace depthscope
