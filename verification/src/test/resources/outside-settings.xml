<?xml version="1.0" encoding="UTF-8"?>
<!--
  For the outside project of ReleaseFolderTest. Chipwright comes from the deployed folder, and other artifacts come
  from the outer build's repository, where it has them. The mirrors keep a user's mirror of "*" off these two.
-->
<settings>
  <mirrors>
    <mirror><id>release-folder</id><mirrorOf>release-folder</mirrorOf><url>RELEASE_FOLDER</url></mirror>
    <mirror><id>outer</id><mirrorOf>outer</mirrorOf><url>OUTER_REPOSITORY</url></mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>folders</id>
      <repositories>
        <repository><id>release-folder</id><url>RELEASE_FOLDER</url></repository>
        <repository>
          <id>outer</id>
          <url>OUTER_REPOSITORY</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <snapshots><enabled>false</enabled></snapshots>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository><id>release-folder</id><url>RELEASE_FOLDER</url></pluginRepository>
        <pluginRepository>
          <id>outer</id>
          <url>OUTER_REPOSITORY</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases>
          <snapshots><enabled>false</enabled></snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>folders</activeProfile>
  </activeProfiles>
</settings>
