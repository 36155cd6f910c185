#pragma once

#include <QLibrary>

namespace midihorst::midi {

/// Looked up by name, so that there is nothing to link where the library does not exist. Null then.
template <typename Signature>
Signature* libraryFunction(const char* library, int version, const char* name)
{
    return reinterpret_cast<Signature*>(QLibrary::resolve(library, version, name));
}

} // namespace midihorst::midi
