<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
    xmlns:d="http://openoffice.org/extensions/description/2006"
    xmlns:l="http://libreoffice.org/extensions/description/2011"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="$identifier"/>
  <version value="$version"/>
  <display-name><name lang="en">$title</name></display-name>
  <extension-description><src lang="en" xlink:href="description.txt"/></extension-description>
  <icon><default xlink:href="icon.png"/></icon>
  <dependencies><l:LibreOffice-minimal-version value="7.0" d:name="LibreOffice 7.0"/></dependencies>
</description>
