#include "app/editor/preview/preview_dock.h"

#include "app/editor/parts/drag_surface.h"
#include "app/editor/preview/display_widget.h"
#include "app/editor/preview/face_view.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "targets/midibox/carry.h"

#include <QBoxLayout>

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

bool showsDisplays(const Document& document)
{
    return document.targetId() == TargetId::MidiBox;
}

bool showsFaces(const Document& document)
{
    return document.target().readable() != nullptr;
}

DisplayWidget* displaysOf(Document& document)
{
    auto* displays = new DisplayWidget;
    const auto carried = std::make_shared<CarriedDevice>();
    const auto refresh = [&document, displays, carried] {
        const Node node = document.current();
        // No device is current while their numbers shift.
        if (!node.isValid())
            carried->forget();
        if (!showsDisplays(document))
            return;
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
    return displays;
}

FaceView* faceViewOf(Document& document)
{
    auto* view = new FaceView;
    // The device whose faces the view has, or -1.
    const auto laidOut = std::make_shared<int>(-1);
    const auto refresh = [&document, view, laidOut](bool changed) {
        const Node node = document.current();
        const int device = node.isValid() && showsFaces(document) ? node.device : -1;
        if (std::exchange(*laidOut, device) != device || changed)
            view->present(device < 0 ? std::vector<Face>()
                                     : document.target().faces(document.device(device)));
        view->follow(node.place);
    };
    QObject::connect(&document, &Document::changed, view, [refresh] { refresh(true); });
    QObject::connect(&document, &Document::currentChanged, view, [refresh] { refresh(false); });
    QObject::connect(view, &FaceView::placeClicked, view, [&document](Place place) {
        document.reveal(Node::at(document.current().device, place), Field::Name);
    });
    refresh(true);
    return view;
}

} // namespace

void addPreview(Workbench& bench)
{
    Document& document = bench.document();
    auto* both = new QWidget;
    QLabel* none = plainLabel(Text::tr("Choose a controller in the toolbar to see it here."));
    none->setAlignment(Qt::AlignCenter);
    DisplayWidget* displays = displaysOf(document);
    FaceView* faces = faceViewOf(document);
    auto* layout = new QVBoxLayout(both);
    layout->setContentsMargins({});
    layout->addWidget(displays);
    layout->addWidget(faces);
    layout->addWidget(none);
    QDockWidget* dock = bench.addDock("preview", {}, both, Qt::RightDockWidgetArea);
    const auto choose = [&document, dock, displays, faces, none] {
        none->setHidden(showsDisplays(document) || showsFaces(document));
        displays->setHidden(!showsDisplays(document));
        faces->setHidden(!showsFaces(document));
        dock->setWindowTitle(showsDisplays(document) ? Text::tr("Displays") : Text::tr("Controller"));
    };
    choose();
    QObject::connect(
        &document, &Document::targetChanged, both, [&bench, choose, dock, displays, faces, none] {
            const bool hadFaces = !faces->isHidden();
            const bool hadNone = !none->isHidden();
            choose();
            // The screen has no picture here, so the table gets the room.
            if (hadNone == none->isHidden())
                dock->setVisible(hadNone);
            // A page is much wider than the two displays.
            if (hadNone || hadFaces == faces->isHidden())
                bench.window().resizeDocks(
                    {dock}, {(faces->isHidden() ? displays->sizeHint() : faces->sizeHint()).width()},
                    Qt::Horizontal);
        });
}

} // namespace midihorst::editor
