// The calls of model/api/call/request.hpp that name `device: d3d12`.
#pragma once

#include "conformance/agents/d3d12/pipelines.hpp"
#include "model/api/call/request.hpp"

namespace msaaref::agent {

api::Support support_of(ID3D12Device& device, UINT format);

Fields make_call(ID3D12Device& device, Pipelines& pipelines, FeatureLevel level,
                 const ApiCall& call);

}  // namespace msaaref::agent
