<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-headroom">
    <comment>Headroom study</comment>
    <comment xml:lang="fr">Étude Headroom</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="headroom"/>
    <glob pattern="*.headroom"/>
  </mime-type>
</mime-info>
