//# warp_adapter
IUnknown* warp_adapter() {
  IDXGIFactory4* factory;
  IUnknown* adapter;
  CHECK(CreateDXGIFactory1(IID_PPV_ARGS(&factory)));
  CHECK(factory->EnumWarpAdapter(IID_PPV_ARGS(&adapter)));
  return adapter;
}

//# feature_level
const char* feature_level(ID3D12Device* device) {
  const D3D_FEATURE_LEVEL levels[] = {D3D_FEATURE_LEVEL_11_0, D3D_FEATURE_LEVEL_11_1};
  D3D12_FEATURE_DATA_FEATURE_LEVELS data{2, levels};
  CHECK(device->CheckFeatureSupport(D3D12_FEATURE_FEATURE_LEVELS, &data, sizeof data));
  return data.MaxSupportedFeatureLevel == D3D_FEATURE_LEVEL_11_0 ? "11_0" : "11_1";
}

//# check_levels
HRESULT check_levels(ID3D12Device* device, DXGI_FORMAT format, UINT count, UINT* levels) {
  D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS data{.Format = format, .SampleCount = count, .NumQualityLevels = *levels};
  const HRESULT result = device->CheckFeatureSupport(D3D12_FEATURE_MULTISAMPLE_QUALITY_LEVELS, &data, sizeof data);
  *levels = data.NumQualityLevels;
  return result;
}

//# buffer_of
D3D12_RESOURCE_DESC buffer_of(UINT64 size) {
  return {D3D12_RESOURCE_DIMENSION_BUFFER, 0, size, 1, 1, 1, DXGI_FORMAT_UNKNOWN, {1, 0}, D3D12_TEXTURE_LAYOUT_ROW_MAJOR};
}
//# fill
void fill(ID3D12Resource* buffer, const void* data, size_t size) {
  void* mapped;
  CHECK(buffer->Map(0, nullptr, &mapped));
  std::memcpy(mapped, data, size);
  buffer->Unmap(0, nullptr);
}
//# after
template <class Handle> Handle after(ID3D12Device* device, Handle first, UINT views) {
  return {first.ptr + views * device->GetDescriptorHandleIncrementSize(D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV)};
}
//# subresource
D3D12_TEXTURE_COPY_LOCATION subresource(ID3D12Resource* texture, UINT index) {
  return {.pResource = texture, .Type = D3D12_TEXTURE_COPY_TYPE_SUBRESOURCE_INDEX, .SubresourceIndex = index};
}
//# footprint
D3D12_TEXTURE_COPY_LOCATION footprint(ID3D12Resource* buffer, DXGI_FORMAT format, UINT width, UINT height, UINT pitch) {
  return {buffer, D3D12_TEXTURE_COPY_TYPE_PLACED_FOOTPRINT, {{0, {format, width, height, 1, pitch}}}};
}
//# transition
void transition(ID3D12GraphicsCommandList* commands, ID3D12Resource* resource, D3D12_RESOURCE_STATES from,
                D3D12_RESOURCE_STATES to, UINT index = D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES) {
  commands->ResourceBarrier(1, ptr(D3D12_RESOURCE_BARRIER{.Transition = {resource, index, from, to}}));
}

//# create_root_signature
HRESULT create_root_signature(ID3D12Device* device, std::vector<D3D12_ROOT_PARAMETER> parameters, ID3D12RootSignature** made) {
  const D3D12_ROOT_SIGNATURE_DESC desc{UINT(parameters.size()), parameters.data(), 0, nullptr,
                                       D3D12_ROOT_SIGNATURE_FLAG_ALLOW_INPUT_ASSEMBLER_INPUT_LAYOUT};
  ID3DBlob* blob;
  CHECK(D3D12SerializeRootSignature(&desc, D3D_ROOT_SIGNATURE_VERSION_1, &blob, nullptr));
  return device->CreateRootSignature(0, blob->GetBufferPointer(), blob->GetBufferSize(), IID_PPV_ARGS(made));
}

//# default_pipeline
// Direct3D 11's default states.
D3D12_GRAPHICS_PIPELINE_STATE_DESC default_pipeline() {
  const auto keep = D3D12_STENCIL_OP_KEEP;
  const D3D12_DEPTH_STENCILOP_DESC face{keep, keep, keep, D3D12_COMPARISON_FUNC_ALWAYS};
  D3D12_GRAPHICS_PIPELINE_STATE_DESC desc{.SampleMask = 0xffffffff,
      .RasterizerState = {.FillMode = D3D12_FILL_MODE_SOLID, .CullMode = D3D12_CULL_MODE_BACK, .DepthClipEnable = TRUE},
      .DepthStencilState = {TRUE, D3D12_DEPTH_WRITE_MASK_ALL, D3D12_COMPARISON_FUNC_LESS, FALSE, 255, 255, face, face}};
  for (auto& target : desc.BlendState.RenderTarget) {
    target = {FALSE, FALSE, D3D12_BLEND_ONE, D3D12_BLEND_ZERO, D3D12_BLEND_OP_ADD, D3D12_BLEND_ONE, D3D12_BLEND_ZERO,
              D3D12_BLEND_OP_ADD, D3D12_LOGIC_OP_NOOP, D3D12_COLOR_WRITE_ENABLE_ALL};
  }
  return desc;
}
