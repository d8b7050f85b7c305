#include "conformance/agents/shader/container.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

namespace msaaref::dxbc {
namespace {

constexpr std::size_t kBlockWords = 16;
constexpr std::size_t kUnhashedWords = 5;  // The tag and the checksum itself.

// RFC 1321, 3.4. Libraries offer MD5 only with its own padding, which DXBC replaces.
void md5_block(std::array<std::uint32_t, 4>& state, const std::uint32_t* block) {
  static const auto sines = [] {
    std::array<std::uint32_t, 64> table{};
    for (int i = 0; i < 64; ++i) {
      table[i] = static_cast<std::uint32_t>(std::abs(std::sin(i + 1.0)) * 0x1p32);
    }
    return table;
  }();
  constexpr std::array<std::array<int, 4>, 4> kRotations{
      {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}}};
  auto [a, b, c, d] = state;
  for (int i = 0; i < 64; ++i) {
    const int round = i / 16;
    const std::array mixes{(b & c) | (~b & d), (b & d) | (c & ~d), b ^ c ^ d, c ^ (b | ~d)};
    const std::array words{i, 5 * i + 1, 3 * i + 5, 7 * i};
    const std::uint32_t sum = a + mixes[round] + sines[i] + block[words[round] % 16];
    a = d;
    d = c;
    c = b;
    b += std::rotl(sum, kRotations[round][i % 4]);
  }
  state = {state[0] + a, state[1] + b, state[2] + c, state[3] + d};
}

// Pads with zeros to a whole word.
void append_text(Words& words, std::string_view text) {
  const std::size_t start = words.size();
  words.resize(start + (text.size() + 3) / 4);
  if (!text.empty()) std::memcpy(&words[start], text.data(), text.size());
}

std::uint32_t byte_size(std::size_t words) {
  return static_cast<std::uint32_t>(4 * words);
}

}  // namespace

Words encode_signature(std::span<const SignatureElement> elements) {
  constexpr std::size_t kHeaderWords = 2;
  constexpr std::size_t kElementWords = 6;
  const std::uint32_t names_start = byte_size(kHeaderWords + kElementWords * elements.size());
  Words words{static_cast<std::uint32_t>(elements.size()), byte_size(kHeaderWords)};
  std::vector<char> names;
  for (const SignatureElement& element : elements) {
    words.insert(
        words.end(),
        {names_start + static_cast<std::uint32_t>(names.size()), element.semantic_index,
         static_cast<std::uint32_t>(element.system_value), static_cast<std::uint32_t>(element.type),
         element.register_index, element.mask | element.usage << 8});
    for (const char letter : element.semantic) names.push_back(letter);
    names.push_back('\0');
  }
  append_text(words, {names.data(), names.size()});
  return words;
}

Words encode_container(std::span<const Chunk> chunks) {
  enum Header : std::uint8_t { Checksum = 1, Version = 5, Size, ChunkCount, ChunkOffsets };
  Words words;
  append_text(words, "DXBC");
  words.resize(ChunkOffsets + chunks.size());
  words[Version] = 1;
  words[ChunkCount] = static_cast<std::uint32_t>(chunks.size());
  for (std::size_t i = 0; i < chunks.size(); ++i) {
    words[ChunkOffsets + i] = byte_size(words.size());
    append_text(words, chunks[i].tag);
    words.push_back(byte_size(chunks[i].contents.size()));
    words.insert(words.end(), chunks[i].contents.begin(), chunks[i].contents.end());
  }
  words[Size] = byte_size(words.size());
  std::ranges::copy(container_checksum(words), words.begin() + Checksum);
  return words;
}

std::array<std::uint32_t, 4> container_checksum(std::span<const std::uint32_t> container) {
  Words message(container.begin() + kUnhashedWords, container.end());
  const std::uint32_t bytes = byte_size(message.size());
  const std::size_t rest = message.size() % kBlockWords;
  const std::size_t last_block = message.size() - rest + (rest < 14 ? 0 : kBlockWords);
  // Unlike in MD5, the length in bits starts the last block, and another form of it ends it.
  message.push_back(0x80);
  message.resize(last_block + kBlockWords - 2);
  message.insert(message.begin() + static_cast<std::ptrdiff_t>(last_block), 8 * bytes);
  message.push_back(2 * bytes | 1);

  std::array<std::uint32_t, 4> state{0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
  for (std::size_t at = 0; at < message.size(); at += kBlockWords) md5_block(state, &message[at]);
  return state;
}

}  // namespace msaaref::dxbc
