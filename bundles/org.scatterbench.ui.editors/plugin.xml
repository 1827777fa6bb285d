<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The Touchstone editor -->

  <!-- The design editor -->

</plugin>
