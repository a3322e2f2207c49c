#include "core/fields/named_choice.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca {

bool declareName(FieldVisitor& visitor, QString& name, std::vector<Option> options,
                 FieldSpec spec) {
    spec.optional = true;
    spec.scope = Scope::FileOnly;
    visitor.text(name, spec);
    std::size_t index = 0;
    if (!name.isEmpty())
        index = std::ranges::find(options, name, &Option::key) - options.begin();
    if (index >= options.size())
        options.push_back({name, name});
    spec.key += "_choice";
    spec.scope = Scope::WindowOnly;
    const bool chosen = visitor.choice(index, options, spec);
    if (chosen)
        name = options[index].key;
    return chosen;
}

FieldSpec entryNameSpec(Results affects) {
    return {.key = "name",
            .label = Tr::tr("Name"),
            .help = Tr::tr("It must differ from the others in its list."),
            .affects = affects};
}

std::vector<Option> optionsNamed(const QStringList& names) {
    return transformed(names, [](const QString& name) { return Option{name, name}; });
}

} // namespace pesca
