package org.scatterbench.ui.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.Evaluation;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.DocumentSource;

/** Works a design editor as a user would. */
final class DesignUser {
  static final String TEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <amp:Design xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:amp="urn:scatterbench:design" formatVersion="1" frequency="2.4E9">
        <source><termination/></source>
        <networks role="input-match">
          <components xsi:type="amp:Lumped" placement="shunt"><group><parts type="C" value="1.0E-12"/></group></components>
          <components xsi:type="amp:Lumped"><group><parts type="L" value="4.7E-9" q="50"/></group></components>
        </networks>
        <networks role="stage">
          <components xsi:type="amp:Device" file="fet.s2p"/>
          <components xsi:type="amp:Lumped" placement="shunt"><group><parts type="R" value="68"/></group></components>
        </networks>
        <networks role="output-match"/>
        <load><termination/></load>
        <goals quantity="gain" limit="3" from="2.3E9" to="2.5E9"/>
        <goals quantity="absent/trace" limit="1"><arguments name="size" value="2"/></goals>
      </amp:Design>
      """;
  static final Place COIL = new Place.PartAt(0, 1, 0);

  final IEditorPart editor;
  final Composite root;

  DesignUser(Path file) {
    editor = Ui.open(file);
    root = Ui.controlOf(editor);
  }

  /** Writes the design beside its device in a new project. */
  static Path newDesign() throws IOException {
    return Files.writeString(Ui.project("Editing", "devices/fet.s2p").resolve("lna.amp"), TEXT);
  }

  DocumentSource source() {
    return editor.getAdapter(DocumentSource.class);
  }

  Evaluation evaluation() {
    return ((Document.Design) source().document()).evaluation();
  }

  List<String> elements() {
    return evaluation().amplifier().circuit().elements().stream().map(Element::describe).toList();
  }

  DrawingCanvas schematic() {
    return Widgets.first(root, DrawingCanvas.class);
  }

  void mouse(int type, Place place) {
    Box box = schematic().boundsOf(place).orElseThrow();
    Widgets.mouse(schematic(), type, (int) box.centreX(), (int) box.centreY());
  }

  void select(Place place) {
    mouse(SWT.MouseDown, place);
    mouse(SWT.MouseUp, place);
  }

  void key(int modifiers, int keyCode) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    Widgets.send(schematic(), SWT.KeyDown, event);
  }

  /** Chooses from the schematic's context menu, by the start of each entry's text. */
  void menu(String... path) {
    Widgets.menu(schematic().getMenu(), path);
  }

  Composite properties() {
    return Ui.controlOf(Ui.showView(Editors.PROPERTIES_ID));
  }

  void setCoil(String value) {
    select(COIL);
    Widgets.type(properties(), "Value", value);
  }

  void save() {
    Ui.page().saveEditor(editor, false);
    Ui.settle();
  }

  void undo() {
    Ui.run("org.eclipse.ui.edit.undo");
  }

  String text() {
    return Widgets.text(root);
  }

  void close() {
    Ui.page().closeEditor(editor, false);
  }
}
