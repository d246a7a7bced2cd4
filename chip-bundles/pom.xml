<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-chip-bundles-reactor</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>ssd1306</module>
    <module>hd44780</module>
    <module>sh1106</module>
    <module>st7565</module>
    <module>uc1609</module>
    <module>pcd8544</module>
    <module>sed1520</module>
    <module>st7920</module>
    <module>t6963</module>
    <module>sharp</module>
    <module>st7735</module>
    <module>st7789</module>
    <module>ili9341</module>
    <module>ssd1331</module>
    <module>ssd1351</module>
    <module>ssd1322</module>
    <module>ssd1327</module>
    <module>max7219</module>
    <module>tm1637</module>
    <module>ht1621</module>
  </modules>
</project>
