#include "app/editor/preview/preview_dock.h"

#include "app/editor/parts/drag_surface.h"
#include "app/editor/preview/display_widget.h"
#include "base/text.h"
#include "targets/midibox/carry.h"

namespace midihorst::editor {
namespace {

/// The module or parameter that a cell shows.
Node nodeInCell(const Document& document, int cell)
{
    const Node node = document.current();
    const Place module{std::max(node.place.bank, 0), cell};
    return Node::at(node.device, node.level >= Level::Module ? node.place.with(cell) : module);
}

/// The current device as a MIDIbox holds it, worked out once for each change.
class CarriedDevice {
public:
    const Device& of(const Document& document)
    {
        const int index = document.current().device;
        if (std::exchange(m_index, index) != index)
            m_device = midibox::carry(document.device(index), document.profile()).device;
        return *m_device;
    }
    void forget() { m_index.reset(); }

private:
    std::optional<int> m_index;
    std::unique_ptr<Device> m_device;
};

void allowDraggingCells(Document& document, DisplayWidget* displays)
{
    const auto partAreaAt = [&document, displays](QPoint at) -> std::optional<DragSurface::PartArea> {
        for (int cell = 0; cell < parametersPerModule && document.current().isValid(); ++cell) {
            if (displays->areaOf(cell).contains(at))
                return {{nodeInCell(document, cell), displays->areaOf(cell).toRect()}};
        }
        return {};
    };
    const auto partsAt = [&document, partAreaAt](QPoint at) {
        const auto part = partAreaAt(at);
        return part && !isUnused(document.collection(), part->node) ? std::vector{part->node}
                                                                    : std::vector<Node>();
    };
    const auto follow = [&document](const std::vector<Node>& nodes) {
        if (document.current().level == Level::Parameter)
            document.setCurrent(nodes.front());
    };
    new DragSurface(displays, document, {partsAt, partAreaAt, follow});
}

} // namespace

void addPreview(Workbench& bench)
{
    Document& document = bench.document();
    auto* displays = new DisplayWidget;
    bench.addDock("preview", Text::tr("Displays"), displays, Qt::RightDockWidgetArea);
    const auto carried = std::make_shared<CarriedDevice>();
    const auto refresh = [&document, displays, carried] {
        const Node node = document.current();
        // No device is current while their numbers shift.
        if (!node.isValid())
            carried->forget();
        displays->present(node.isValid() ? previewOf(carried->of(document), node.place) : Screen{},
                          node.level == Level::Parameter ? std::optional(node.place.parameter)
                                                         : std::nullopt);
    };
    QObject::connect(&document, &Document::changed, displays, [carried, refresh] {
        carried->forget();
        refresh();
    });
    QObject::connect(&document, &Document::currentChanged, displays, refresh);
    QObject::connect(displays, &DisplayWidget::cellClicked, displays,
                     [&document](int cell) { document.reveal(nodeInCell(document, cell), Field::Name); });
    allowDraggingCells(document, displays);
    refresh();
}

} // namespace midihorst::editor
